# What an installation holds, and how it is packed. See docs/install.md.

include(GNUInstallDirs)
include(qt_deploy.cmake)

set(DIWAN_APP_ID org.diwan.Diwan)
# Both defaults are in a domain that is reserved for examples. Whoever hands the packages out gives their own.
set(DIWAN_MAINTAINER "The Diwan project <diwan@example.org>" CACHE STRING "Who answers for the packages")
set(DIWAN_HOMEPAGE "https://example.org/diwan" CACHE STRING "Where the packages and their source are published")

add_custom_target(installer ALL) # Builds what is installed besides the programs.

set(DIWAN_DOCS_DIR "${CMAKE_INSTALL_DATADIR}/doc/diwan")
if(APPLE)
    include(macos/install.cmake)
elseif(WIN32)
    include(windows/install.cmake)
else()
    include(linux/install.cmake)
endif()

install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION "${DIWAN_DOCS_DIR}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${DIWAN_DOCS_DIR}")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${DIWAN_DOCS_DIR}")

set(CPACK_PACKAGE_NAME Diwan)
set(CPACK_PACKAGE_VENDOR "The Diwan project")
set(CPACK_PACKAGE_CONTACT "${DIWAN_MAINTAINER}")
set(CPACK_PACKAGE_HOMEPAGE_URL "${DIWAN_HOMEPAGE}")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_PACKAGE_CHECKSUM SHA256)
set(CPACK_THREADS 0)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
string(TOLOWER "diwan-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_PACKAGE_FILE_NAME)
include(CPack)
