# See docs/development.md.

add_library(fuzz_targets OBJECT fuzz_targets.cpp fuzzer.cpp)
target_link_libraries(fuzz_targets PUBLIC diwan_files PkgConfig::Zip GTest::gmock)
diwan_use_precompiled_header(fuzz_targets tests)

target_sources(files_tests PRIVATE seeds_test.cpp)
target_link_libraries(files_tests PRIVATE fuzz_targets)
target_compile_definitions(files_tests PRIVATE DIWAN_FUZZ_SEEDS="${CMAKE_CURRENT_SOURCE_DIR}/seeds")

if(DIWAN_SANITIZERS MATCHES "fuzzer")
    add_executable(diwan-fuzz)
    target_link_libraries(diwan-fuzz PRIVATE fuzz_targets)
    target_link_options(diwan-fuzz PRIVATE -fsanitize=fuzzer)
endif()
