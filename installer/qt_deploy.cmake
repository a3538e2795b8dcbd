# Qt's deploy step for Windows and macOS, which copies Qt and its plugins beside the installed programs.
function(diwan_deploy_qt window command_line)
    set(script "${CMAKE_CURRENT_BINARY_DIR}/deploy_qt_$<CONFIG>.cmake")
    file(GENERATE OUTPUT "${script}" CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE \"${window}\" ADDITIONAL_EXECUTABLES \"${command_line}\" ${ARGN})
")
    install(SCRIPT "${script}")
endfunction()
