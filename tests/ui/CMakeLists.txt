# Window tests draw to memory, so they need no display.

diwan_precompiled_header(window_tests HEADERS ${DIWAN_CORE_HEADERS} <QtWidgets> <gmock/gmock.h>
                         LINKS Qt6::Widgets GTest::gmock)
set(test_header window_tests)

add_library(window_test_main OBJECT ../support/window_main.cpp ../support/window_driver.cpp)
target_link_libraries(window_test_main PUBLIC diwan_widgets Qt6::Test GTest::gmock)
diwan_use_precompiled_header(window_test_main window_tests)

diwan_tests(kit window_test_main diwan_executors)

diwan_tests(console window_test_main http_stub test_server diwan_console)
target_compile_definitions(console_tests PRIVATE DIWAN_CLI="$<TARGET_FILE:diwan-cli>" DIWAN_WINDOW="$<TARGET_FILE:diwan>")
add_dependencies(console_tests diwan-cli diwan)

add_executable(screenshots EXCLUDE_FROM_ALL ../screenshots/screenshots.cpp console/tour.cpp ../support/window_driver.cpp)
target_link_libraries(screenshots PRIVATE diwan_console Qt6::Test)
set_target_properties(screenshots PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
