cmake_minimum_required(VERSION 3.25)

include(.cmake/compiler.cmake)
diwan_choose_compiler()
project(Diwan VERSION 0.1.0 DESCRIPTION "Operations console for Shariah-compliant finance" LANGUAGES CXX)
diwan_require_sound_coroutines()

option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(DIWAN_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" OFF)
option(DIWAN_PORTABLE "Build the portable fallbacks in place of the code for Linux" OFF)
set(DIWAN_SANITIZERS "" CACHE STRING "The value of -fsanitize=, such as address,undefined")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Sql Widgets Charts Svg HttpServer)
find_package(Qt6Keychain REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(SQLite3 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)

include(.cmake/flags.cmake)
include(.cmake/modules.cmake)

add_subdirectory(models)
add_subdirectory(services)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installer)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
