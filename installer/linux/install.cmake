# Linux: the programs, the desktop's files, manual pages and completion; packed as a .deb and as a portable archive.

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(share "${CMAKE_INSTALL_DATADIR}")

# The archive keeps its libraries here. RPATH, unlike RUNPATH, also serves the libraries' and the plugins' own needs.
set_target_properties(diwan diwan-cli PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/diwan" INSTALL_RPATH_USE_LINK_PATH ON)
foreach(program diwan diwan-cli)
    target_link_options(${program} PRIVATE LINKER:--disable-new-dtags LINKER:--build-id LINKER:-z,relro,-z,now)
endforeach()
install(TARGETS diwan diwan-cli)

configure_file("${here}/metainfo.xml.in" ${DIWAN_APP_ID}.metainfo.xml @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${DIWAN_APP_ID}.metainfo.xml" DESTINATION "${share}/metainfo")
install(FILES "${here}/${DIWAN_APP_ID}.desktop" DESTINATION "${share}/applications")
install(FILES "${here}/mime.xml" DESTINATION "${share}/mime/packages" RENAME ${DIWAN_APP_ID}.xml)
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/logo.svg"
        DESTINATION "${share}/icons/hicolor/scalable/apps" RENAME ${DIWAN_APP_ID}.svg)
install(FILES icons/diwan.png DESTINATION "${share}/icons/hicolor/256x256/apps" RENAME ${DIWAN_APP_ID}.png)
install(FILES icons/book.svg
        DESTINATION "${share}/icons/hicolor/scalable/mimetypes" RENAME application-x-diwan-book.svg)
install(FILES "${here}/diwan.service" DESTINATION lib/systemd/user)
install(PROGRAMS "${here}/add-to-desktop" DESTINATION "${share}/diwan")

foreach(program diwan diwan-cli)
    add_custom_command(OUTPUT ${program}.1
        COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${program}>" "-DVERSION=${PROJECT_VERSION}"
                "-DTEMPLATE=${here}/manual/${program}.1.in" -DPAGE=${program}.1 -P "${here}/manual/fill.cmake"
        DEPENDS ${program} "${here}/manual/${program}.1.in" "${here}/manual/fill.cmake" VERBATIM)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${program}.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${here}/completion/diwan.bash" DESTINATION "${share}/bash-completion/completions" RENAME ${program})
    install(FILES "${here}/completion/diwan.fish" DESTINATION "${share}/fish/vendor_completions.d" RENAME ${program}.fish)
endforeach()
add_custom_target(manual_pages DEPENDS diwan.1 diwan-cli.1)
add_dependencies(installer manual_pages)
install(FILES "${here}/completion/diwan.zsh" DESTINATION "${share}/zsh/site-functions" RENAME _diwan)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PRE_BUILD_SCRIPTS "${here}/finish_package.cmake")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DIWAN_QT_PLUGINS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Diwan assesses zakat, takes donations and runs murabaha (cost-plus sale)
contracts, on a double-entry ledger with a hash-chained audit log. Its window
also shows the services at work, with live charts, alerts, traces and thread
dumps. It includes a command line and an offline demo.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees neither plugins nor fonts. Those for X11, offscreen and SVG come with Qt's libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-psql, qt6-qpa-plugins, qt6-wayland, fonts-inter, fonts-noto-core, fonts-dejavu-core, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-gtk-platformtheme, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gnome-keyring | kwalletmanager")
