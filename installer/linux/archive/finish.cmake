# Adds to the tree under `prefix` all that Diwan needs beyond the C and C++ runtimes, with the licence of each.

set(plugins
    platforms/libqxcb platforms/libqwayland-generic platforms/libqoffscreen
    wayland-shell-integration/libxdg-shell wayland-decoration-client/libbradient
    platforminputcontexts/libcomposeplatforminputcontextplugin platforminputcontexts/libibusplatforminputcontextplugin
    sqldrivers/libqsqlpsql iconengines/libqsvgicon imageformats/libqsvg imageformats/libqjpeg)
set(fonts
    opentype/inter/Inter-Regular.otf opentype/inter/Inter-Italic.otf opentype/inter/Inter-Medium.otf
    opentype/inter/Inter-SemiBold.otf opentype/inter/Inter-Bold.otf
    truetype/noto/NotoSansArabic-Regular.ttf truetype/noto/NotoSansArabic-Bold.ttf
    truetype/dejavu/DejaVuSans.ttf truetype/dejavu/DejaVuSansMono.ttf)

set(originals "")
function(carry original copy)
    file(REAL_PATH "${original}" original)
    configure_file("${original}" "${prefix}/${copy}" COPYONLY)
    set(originals ${originals} "${original}" PARENT_SCOPE)
endfunction()

foreach(plugin IN LISTS plugins)
    carry("${CPACK_DIWAN_QT_PLUGINS}/${plugin}.so" "lib/diwan/plugins/${plugin}.so")
endforeach()

# The runtimes stay the system's: they must match its loader and its name services.
file(GET_RUNTIME_DEPENDENCIES
    EXECUTABLES "${prefix}/bin/diwan" "${prefix}/bin/diwan-cli" MODULES ${originals}
    PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\\+\\+)\\.so"
    RESOLVED_DEPENDENCIES_VAR libraries)
foreach(library IN LISTS libraries)
    cmake_path(GET library FILENAME name)
    carry("${library}" "lib/diwan/${name}")
endforeach()

foreach(font IN LISTS fonts)
    cmake_path(GET font FILENAME name)
    carry("/usr/share/fonts/${font}" "share/diwan/fonts/${name}")
endforeach()

file(COPY "${CMAKE_CURRENT_LIST_DIR}/qt.conf" DESTINATION "${prefix}/bin")
file(COPY "${CMAKE_CURRENT_LIST_DIR}/fonts.conf" DESTINATION "${prefix}/share/diwan/fonts")
file(COPY "${CMAKE_CURRENT_LIST_DIR}/README.txt" DESTINATION "${prefix}")
execute_process(COMMAND "${CMAKE_CURRENT_LIST_DIR}/collect-licences" "${prefix}/share/doc/diwan/licences" ${originals}
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R u=rwX,go=rX "${prefix}" COMMAND_ERROR_IS_FATAL ANY)
