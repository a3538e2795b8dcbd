find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests spend their time compiling, not running.
if(NOT MSVC AND NOT DIWAN_SANITIZERS)
    add_compile_options(-O0)
endif()

diwan_precompiled_header(tests HEADERS ${DIWAN_CORE_HEADERS} <gmock/gmock.h> LINKS Qt6::Core GTest::gmock)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC Qt6::Core GTest::gmock)
diwan_use_precompiled_header(test_main tests)

# diwan_tests(FOLDER library...): the folder's tests as the program NAME_tests, labelled NAME in ctest.
function(diwan_tests folder)
    get_filename_component(name "${folder}" NAME)
    diwan_list_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    if(NOT sources)
        return()
    endif()
    add_executable(${name}_tests ${sources})
    target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gmock)
    set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    diwan_use_precompiled_header(${name}_tests tests)
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()

diwan_tests(models test_main diwan_models rapidcheck)
diwan_tests(services/runtime test_main diwan_runtime)
diwan_tests(services/policies test_main diwan_policies)
diwan_tests(services/storage test_main diwan_storage)
diwan_tests(services/files test_main diwan_files rapidcheck)
diwan_tests(services/monitoring test_main diwan_monitoring)
if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/ui/CMakeLists.txt")
    add_subdirectory(ui)
endif()
