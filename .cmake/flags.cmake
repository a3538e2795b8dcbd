# Compiler and linker settings for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Kind of build" FORCE)
endif()

include_directories("${PROJECT_SOURCE_DIR}")
add_compile_definitions(QT_RESTRICTED_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_KEYWORDS QT_NO_CONTEXTLESS_CONNECT)

if(NOT MSVC)
    # Thread dumps give file and line, so every build keeps line tables, with paths relative to the project.
    string(COMPARE EQUAL "${DIWAN_SANITIZERS}" "" is_plain)
    add_compile_options($<IF:$<AND:$<CONFIG:Debug>,${is_plain}>,-g,-g1>
                        "-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")
    add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
                        -Wno-missing-field-initializers $<$<BOOL:${DIWAN_WARNINGS_AS_ERRORS}>:-Werror>)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # libdw finds a compilation unit through the address ranges, which Clang leaves out by default.
    add_compile_options(-gdwarf-aranges "SHELL:-Xclang -fno-pch-timestamp")
endif()

if(DIWAN_SANITIZERS)
    add_compile_options(-fsanitize=${DIWAN_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${DIWAN_SANITIZERS})
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

find_program(DIWAN_CCACHE ccache)
if(DIWAN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER
        "${CMAKE_COMMAND}" -E env CCACHE_SLOPPINESS=pch_defines,time_macros "${DIWAN_CCACHE}")
endif()

find_program(DIWAN_MOLD mold)
if(DIWAN_MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()
