# macOS: a bundle on a disk image. Not built or tested: see docs/install.md.

configure_file("${CMAKE_CURRENT_LIST_DIR}/Info.plist.in" Info.plist @ONLY)
set_target_properties(diwan PROPERTIES OUTPUT_NAME Diwan MACOSX_BUNDLE_INFO_PLIST "${CMAKE_CURRENT_BINARY_DIR}/Info.plist")
set_target_properties(diwan diwan-cli PROPERTIES INSTALL_RPATH "@executable_path/../Frameworks")
install(TARGETS diwan BUNDLE DESTINATION .)
install(TARGETS diwan-cli RUNTIME DESTINATION Diwan.app/Contents/MacOS)
install(FILES icons/diwan.icns DESTINATION Diwan.app/Contents/Resources)
set(DIWAN_DOCS_DIR Diwan.app/Contents/Resources/doc)

diwan_deploy_qt(Diwan.app Diwan.app/Contents/MacOS/diwan-cli)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME "Diwan ${PROJECT_VERSION}")
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
set(CPACK_PACKAGE_ICON "${CMAKE_CURRENT_SOURCE_DIR}/icons/diwan.icns")
