# Run by CPack on the installed tree, before it is packed.

cmake_minimum_required(VERSION 3.25)

if(CPACK_GENERATOR STREQUAL "DEB")
    set(prefix "${CPACK_TEMPORARY_DIRECTORY}/usr")
    include("${CMAKE_CURRENT_LIST_DIR}/debian/finish.cmake")
else()
    set(prefix "${CPACK_TEMPORARY_DIRECTORY}")
    include("${CMAKE_CURRENT_LIST_DIR}/archive/finish.cmake")
endif()
