# See docs/performance.md. `./dev bench` builds them, and the linters read them.

find_package(benchmark REQUIRED)

# Unlike the tests, they are optimised.
get_directory_property(options COMPILE_OPTIONS)
list(REMOVE_ITEM options -O0)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "${options}")

add_custom_target(benchmarks)
function(diwan_benchmark source)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    add_dependencies(benchmarks ${name})
endfunction()

diwan_benchmark(peers/sqlite_limit.cpp SQLite::SQLite3)
diwan_benchmark(runtime_speed.cpp diwan_samples diwan_policies)
diwan_benchmark(desk_throughput.cpp diwan_assembly)
diwan_benchmark(large_book.cpp diwan_console)
if(UNIX)
    diwan_benchmark(monitoring_cost.cpp diwan_console Qt6::Test benchmark::benchmark)
endif()
