# A module is a folder built as one library: services/storage becomes the target diwan_storage.

# Each precompiled header is built once, by a target of its own, and reused by targets with the same flags.
function(diwan_precompiled_header name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LINKS")
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/pch/${name}.cpp" CONTENT "")
    add_library(diwan_pch_${name} OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/pch/${name}.cpp")
    target_link_libraries(diwan_pch_${name} PRIVATE ${arg_LINKS})
    target_precompile_headers(diwan_pch_${name} PRIVATE ${arg_HEADERS})
    set_target_properties(diwan_pch_${name} PROPERTIES UNITY_BUILD OFF)
endfunction()

set(DIWAN_CORE_HEADERS
    <algorithm> <atomic> <chrono> <condition_variable> <coroutine> <deque> <functional> <map> <memory> <mutex>
    <optional> <span> <stop_token> <variant> <vector> <QCoreApplication> <QDateTime> <QHash> <QJsonArray> <QJsonObject>
    <QLoggingCategory> <QMap> <QStringList> <QThreadPool> <QVariant>)
diwan_precompiled_header(core HEADERS ${DIWAN_CORE_HEADERS} LINKS Qt6::Core)
diwan_precompiled_header(widgets HEADERS ${DIWAN_CORE_HEADERS} <QtWidgets> LINKS Qt6::Widgets)

# The sources under a folder. Of NAME_linux.cpp and NAME_portable.cpp, one is built.
function(diwan_list_sources result folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT DIWAN_PORTABLE)
        list(FILTER sources EXCLUDE REGEX "_portable\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "_linux\\.cpp$")
    endif()
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

function(diwan_use_precompiled_header target name)
    # Clang accepts a precompiled header only from a target that is position-independent in the same way.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        target_compile_options(${target} PRIVATE -fPIC)
    endif()
    target_precompile_headers(${target} REUSE_FROM diwan_pch_${name})
endfunction()

# diwan_module(FOLDER [WIDGETS] [NAME name] [USES module...] [LINKS library...])
# NAME is needed where another module has a folder of the same name.
# USES names the modules whose headers this one may include, along with those that they use. Any other include of the
# project's fails the build.
function(diwan_module folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "NAME" "USES;LINKS")
    get_filename_component(path "${folder}" ABSOLUTE)
    get_filename_component(name "${path}" NAME)
    if(arg_NAME)
        set(name ${arg_NAME})
    endif()
    file(RELATIVE_PATH allowed "${PROJECT_SOURCE_DIR}" "${path}")
    set(target diwan_${name})

    list(TRANSFORM arg_USES PREPEND diwan_)
    foreach(used IN LISTS arg_USES)
        get_target_property(inherited ${used} DIWAN_MAY_INCLUDE)
        list(APPEND allowed ${inherited})
    endforeach()
    list(REMOVE_DUPLICATES allowed)

    diwan_list_sources(sources "${path}")
    set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${name}.includes")
    add_custom_command(OUTPUT "${stamp}"
        COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${path}" "-DALLOWED=${allowed}" "-DSTAMP=${stamp}"
                -P "${PROJECT_SOURCE_DIR}/.cmake/check_includes.cmake"
        DEPENDS ${sources} COMMENT "Checking the includes of ${name}" VERBATIM)

    add_library(${target} STATIC ${sources} "${stamp}")
    set_target_properties(${target} PROPERTIES DIWAN_MAY_INCLUDE "${allowed}" LINKER_LANGUAGE CXX)
    target_link_libraries(${target} PUBLIC ${arg_USES} Qt6::Core PRIVATE ${arg_LINKS})
    if(arg_WIDGETS)
        target_link_libraries(${target} PUBLIC Qt6::Widgets)
        diwan_use_precompiled_header(${target} widgets)
    else()
        diwan_use_precompiled_header(${target} core)
    endif()
endfunction()
