# GCC 12 destroys some temporaries in a co_await expression twice, and overflows the stack on long runs of ready awaits.

# Picks Clang where no compiler was chosen and the default one is such a GCC. Call before project().
function(diwan_choose_compiler)
    if(CMAKE_CXX_COMPILER OR DEFINED ENV{CXX} OR CMAKE_TOOLCHAIN_FILE)
        return()
    endif()
    execute_process(COMMAND c++ --version OUTPUT_VARIABLE banner ERROR_QUIET RESULT_VARIABLE missing)
    execute_process(COMMAND c++ -dumpversion OUTPUT_VARIABLE version ERROR_QUIET OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(missing OR (banner MATCHES "Free Software Foundation" AND version VERSION_LESS 13))
        find_program(DIWAN_CLANG NAMES clang++-19 clang++)
        if(DIWAN_CLANG)
            set(CMAKE_CXX_COMPILER "${DIWAN_CLANG}" CACHE FILEPATH "C++ compiler")
        endif()
    endif()
endfunction()

function(diwan_require_sound_coroutines)
    if((CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
       OR (CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 17))
        message(FATAL_ERROR
            "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} miscompiles the coroutines that Diwan relies on. "
            "Install clang-19 (./dev setup does), then configure a new build folder with CXX=clang++-19.")
    endif()
endfunction()
