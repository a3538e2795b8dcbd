find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests spend their time compiling, not running.
if(NOT MSVC AND NOT DIWAN_SANITIZERS)
    add_compile_options(-O0)
endif()

diwan_precompiled_header(tests HEADERS ${DIWAN_CORE_HEADERS} <gmock/gmock.h> LINKS Qt6::Core GTest::gmock)
set(test_header tests)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC diwan_documents GTest::gmock)
diwan_use_precompiled_header(test_main tests)

# diwan_test_program(NAME library...): the program NAME_tests, labelled NAME in ctest, with no sources yet.
# It reuses the precompiled header that its directory names in test_header.
function(diwan_test_program name)
    add_executable(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gmock)
    set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    diwan_use_precompiled_header(${name}_tests ${test_header})
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()

function(diwan_add_test_folders name)
    foreach(folder IN LISTS ARGN)
        diwan_list_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
        target_sources(${name}_tests PRIVATE ${sources})
    endforeach()
endfunction()

# diwan_tests(FOLDER library...): the folder's tests as a program that is named after it.
function(diwan_tests folder)
    get_filename_component(name "${folder}" NAME)
    diwan_test_program(${name} ${ARGN})
    diwan_add_test_folders(${name} ${folder})
endfunction()

# One PostgreSQL server for every test that only needs a database on it.
set(server_script "${CMAKE_CURRENT_SOURCE_DIR}/support/postgres-server")
set(server_state "${CMAKE_CURRENT_BINARY_DIR}/postgres-server.txt")
add_test(NAME postgres.start COMMAND "${server_script}" start "${server_state}" max_connections=400)
add_test(NAME postgres.stop COMMAND "${server_script}" stop "${server_state}")
set_tests_properties(postgres.start PROPERTIES FIXTURES_SETUP postgres)
set_tests_properties(postgres.stop PROPERTIES FIXTURES_CLEANUP postgres)
add_library(test_server STATIC support/test_server.cpp support/relay.cpp)
target_link_libraries(test_server PUBLIC diwan_storage Qt6::Sql Qt6::Network GTest::gmock)
target_compile_definitions(test_server PRIVATE DIWAN_SERVER_SCRIPT="${server_script}")
diwan_use_precompiled_header(test_server tests)

# Runs the program's tests a second time, with each book on that server. Their names begin with "postgres.".
function(diwan_test_on_postgres name)
    gtest_discover_tests(${name}_tests TEST_PREFIX postgres. EXTRA_ARGS "--postgres=${server_state}" ${ARGN}
                         DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         PROPERTIES LABELS postgres FIXTURES_REQUIRED postgres)
endfunction()

diwan_tests(models test_main diwan_models rapidcheck)
diwan_tests(services/runtime test_main diwan_runtime)
diwan_tests(services/policies test_main diwan_policies)
diwan_tests(services/logging test_main diwan_logging)
diwan_tests(services/storage test_main test_server)
diwan_test_on_postgres(storage)
diwan_tests(services/files test_main diwan_files rapidcheck)
diwan_tests(app test_main test_server diwan_cli)
add_dependencies(app_tests diwan-cli)
target_compile_definitions(app_tests PRIVATE DIWAN_CLI_PATH="$<TARGET_FILE:diwan-cli>"
                           DIWAN_DOCS="${PROJECT_SOURCE_DIR}/docs")

# The business services are tested on a whole open book, so their folders share one program.
add_library(book_fixture OBJECT support/book_fixture.cpp)
target_link_libraries(book_fixture PUBLIC diwan_assembly test_server)
diwan_use_precompiled_header(book_fixture tests)
diwan_test_program(business test_main book_fixture diwan_demo Qt6::Gui)
diwan_add_test_folders(business services/operations services/oversight services/notices services/imports
                       services/donations services/zakat services/contracts services/demo services/schedules
                       services/settings services/jobs services/ledger services/backups services/banking
                       services/exports services/sharing)
target_compile_definitions(business_tests PRIVATE DIWAN_DOCS="${PROJECT_SOURCE_DIR}/docs")
# The sanitizers would learn nothing new about the other services from a second engine.
if(DIWAN_SANITIZERS)
    diwan_test_on_postgres(business TEST_FILTER "Shared*")
else()
    diwan_test_on_postgres(business)
endif()

add_library(http_stub OBJECT support/http_stub.cpp)
target_link_libraries(http_stub PUBLIC Qt6::Network)
diwan_tests(services/providers test_main book_fixture http_stub)
add_dependencies(providers_tests diwan-cli)
target_compile_definitions(providers_tests PRIVATE DIWAN_CLI_PATH="$<TARGET_FILE:diwan-cli>"
                           DIWAN_STAND_INS_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/stand_ins"
                           DIWAN_STAND_INS="${PROJECT_SOURCE_DIR}/build/tools/stand_ins"
                           DIWAN_KILLED_GIFTS=$<IF:$<CONFIG:Release>,20000,600>)

diwan_tests(services/monitoring/samples test_main book_fixture)
diwan_tests(services/monitoring/recorder test_main book_fixture)
diwan_tests(services/monitoring/history test_main book_fixture)
diwan_tests(services/monitoring/dumps test_main book_fixture)
diwan_tests(services/monitoring/traces test_main book_fixture)
diwan_tests(services/monitoring/alerts test_main book_fixture)
diwan_tests(services/monitoring/selfcheck test_main book_fixture)
diwan_tests(services/monitoring/actuator test_main book_fixture Qt6::Network)
add_dependencies(actuator_tests diwan-cli)
target_compile_definitions(actuator_tests PRIVATE DIWAN_CLI_PATH="$<TARGET_FILE:diwan-cli>"
                           DIWAN_TOOLS_PATH="${PROJECT_SOURCE_DIR}/build/tools/usr/bin")
diwan_tests(services/drills test_main book_fixture diwan_drills)

add_subdirectory(faults)
add_subdirectory(fuzz)
add_subdirectory(ui)
add_subdirectory(benchmarks)
