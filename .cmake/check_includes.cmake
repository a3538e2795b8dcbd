# Fails when a file under FOLDER includes a project header from outside the folders in ALLOWED.

cmake_minimum_required(VERSION 3.25)

file(GLOB_RECURSE sources "${FOLDER}/*.cpp" "${FOLDER}/*.h")
list(JOIN ALLOWED "|" folders)
foreach(source IN LISTS sources)
    file(STRINGS "${source}" includes REGEX "^#include \"")
    list(FILTER includes EXCLUDE REGEX "^#include \"(${folders})/")
    if(includes)
        message(FATAL_ERROR "${source} includes a module that it may not use: ${includes}")
    endif()
endforeach()
file(TOUCH "${STAMP}")
