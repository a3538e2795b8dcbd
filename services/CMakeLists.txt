# From the bottom up. A module can only use those above it in this file.

diwan_module(runtime LINKS Qt6::Concurrent)
diwan_module(policies USES runtime)
diwan_module(jobs USES runtime)
diwan_module(storage USES models runtime LINKS Qt6::Sql PkgConfig::Sodium)

pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)
diwan_module(files USES models LINKS ICU::uc PkgConfig::Sodium PkgConfig::Uchardet)

diwan_module(monitoring USES models runtime)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    pkg_check_modules(Dw REQUIRED IMPORTED_TARGET libdw)
    target_link_libraries(diwan_monitoring PRIVATE PkgConfig::Dw)
endif()
