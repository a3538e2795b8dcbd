# The two programs, and what they share.

diwan_module(arguments USES settings LINKS CLI11::CLI11)
# A command line is parsed once, and optimising CLI11 takes longer than any other file.
target_compile_options(diwan_arguments PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
set_target_properties(diwan_arguments PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
diwan_module(assembly USES settings catalog calendar zakat banking oversight schedules
                           providers desks history traces selfcheck actuator bookkeeping backups operators approvals)
diwan_module(terminal USES progress)
diwan_module(cli USES arguments assembly terminal drills about)
diwan_module(console WIDGETS USES arguments assembly drills shell)

add_executable(diwan-cli cli_main.cpp)
target_link_libraries(diwan-cli PRIVATE diwan_cli)
target_compile_definitions(diwan-cli PRIVATE DIWAN_VERSION="${PROJECT_VERSION}")
diwan_use_precompiled_header(diwan-cli core)

add_executable(diwan WIN32 MACOSX_BUNDLE console_main.cpp)
target_link_libraries(diwan PRIVATE diwan_console diwan_terminal)
target_compile_definitions(diwan PRIVATE DIWAN_VERSION="${PROJECT_VERSION}")
diwan_use_precompiled_header(diwan widgets)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # So that dumps and crashes name functions even where an installer has stripped the programs.
    target_link_options(diwan-cli PRIVATE -rdynamic)
    target_link_options(diwan PRIVATE -rdynamic)
endif()
