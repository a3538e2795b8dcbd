# Windows: an NSIS installer. Not built or tested: see docs/install.md.

enable_language(RC)
foreach(program diwan diwan-cli)
    target_sources(${program} PRIVATE "${CMAKE_CURRENT_LIST_DIR}/diwan.rc")
    if(MSVC)
        target_link_options(${program} PRIVATE /MANIFEST:NO)
    endif()
endforeach()

# Qt's deploy step copies only Qt. The other libraries are looked for where they were found for the build.
list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE library_folders)
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
install(TARGETS diwan diwan-cli
        RUNTIME_DEPENDENCIES DIRECTORIES ${library_folders} "${compiler_folder}"
                             PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32"
        RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
diwan_deploy_qt(${CMAKE_INSTALL_BINDIR}/diwan.exe ${CMAKE_INSTALL_BINDIR}/diwan-cli.exe GENERATE_QT_CONF)
set(DIWAN_DOCS_DIR doc)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Diwan)
set(CPACK_PACKAGE_EXECUTABLES diwan Diwan)
set(CPACK_NSIS_MUI_ICON "${CMAKE_CURRENT_SOURCE_DIR}/icons/diwan.ico")
set(CPACK_NSIS_MUI_UNIICON "${CPACK_NSIS_MUI_ICON}")
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\diwan.exe]])
set(CPACK_NSIS_URL_INFO_ABOUT "${DIWAN_HOMEPAGE}")
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_CREATE_ICONS_EXTRA
    [[CreateShortCut '$SMPROGRAMS\$STARTMENU_FOLDER\Try the Diwan demo.lnk' '$INSTDIR\bin\diwan.exe' '--demo']])
set(CPACK_NSIS_DELETE_ICONS_EXTRA [[Delete '$SMPROGRAMS\$MUI_TEMP\Try the Diwan demo.lnk']])
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX 'Software\Classes\.diwan' '' 'Diwan.Book'
  WriteRegStr SHCTX 'Software\Classes\Diwan.Book' '' 'Diwan book'
  WriteRegStr SHCTX 'Software\Classes\Diwan.Book\DefaultIcon' '' '$INSTDIR\bin\diwan.exe,0'
  WriteRegStr SHCTX 'Software\Classes\Diwan.Book\shell\open\command' '' '"$INSTDIR\bin\diwan.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX 'Software\Classes\.diwan'
  DeleteRegKey SHCTX 'Software\Classes\Diwan.Book']])
