# Window tests draw to memory, so they need no display.

diwan_precompiled_header(window_tests HEADERS ${DIWAN_CORE_HEADERS} <QtWidgets> <gmock/gmock.h>
                         LINKS Qt6::Widgets GTest::gmock)

add_library(window_test_main OBJECT ../support/window_main.cpp ../support/window_driver.cpp)
target_link_libraries(window_test_main PUBLIC diwan_widgets Qt6::Test GTest::gmock)
diwan_use_precompiled_header(window_test_main window_tests)

# diwan_window_tests(FOLDER library...): as diwan_tests, for a folder of tests that open windows.
function(diwan_window_tests folder)
    diwan_list_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE window_test_main ${ARGN})
    set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    diwan_use_precompiled_header(${folder}_tests window_tests)
    gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${folder})
endfunction()

diwan_window_tests(kit diwan_executors diwan_threads)

diwan_window_tests(console diwan_console)
target_compile_definitions(console_tests PRIVATE DIWAN_CLI="$<TARGET_FILE:diwan-cli>" DIWAN_WINDOW="$<TARGET_FILE:diwan>")
add_dependencies(console_tests diwan-cli diwan)
