# See docs/faults.md.

add_library(faults_rig OBJECT rig/open_book.cpp rig/teller.cpp rig/workload.cpp)
target_link_libraries(faults_rig PUBLIC diwan_assembly GTest::gmock)
diwan_use_precompiled_header(faults_rig tests)

add_executable(faults_worker worker/main.cpp)
target_link_libraries(faults_worker PRIVATE faults_rig)
set_target_properties(faults_worker PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
diwan_use_precompiled_header(faults_worker tests)

diwan_test_program(faults test_main faults_rig test_server SQLite::SQLite3)
diwan_list_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}")
list(FILTER sources EXCLUDE REGEX "/faults/(rig|worker)/[^/]+$")
target_sources(faults_tests PRIVATE ${sources})
set_target_properties(faults_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(faults_tests faults_worker diwan-cli)
target_compile_definitions(faults_tests PRIVATE DIWAN_CLI_PATH="$<TARGET_FILE:diwan-cli>"
                           DIWAN_WORKER_PATH="$<TARGET_FILE:faults_worker>" DIWAN_IS_OPTIMISED=$<CONFIG:Release>)
