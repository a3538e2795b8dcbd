# Built with the tests, and run by hand: see docs/development.md.

find_package(benchmark REQUIRED)

add_executable(window_stalls window_stalls.cpp)
target_link_libraries(window_stalls PRIVATE diwan_console Qt6::Test benchmark::benchmark)
set_target_properties(window_stalls PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
