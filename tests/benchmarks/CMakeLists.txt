# Built with the tests, and run by hand: see docs/development.md.

find_package(benchmark REQUIRED)

function(diwan_benchmark name)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE diwan_console Qt6::Test benchmark::benchmark)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    diwan_use_precompiled_header(${name} window_tests)
endfunction()

diwan_benchmark(desk_throughput)
diwan_benchmark(window_stalls)
if(UNIX)
    diwan_benchmark(monitoring_cost)
endif()
