# From the bottom up. A module can only use those above it in this file.

diwan_module(runtime LINKS Qt6::Concurrent)
diwan_module(progress USES runtime)
diwan_module(policies USES models runtime)
diwan_module(logging USES models runtime)
diwan_module(storage USES models runtime LINKS Qt6::Sql SQLite::SQLite3 PkgConfig::Sodium)

pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)
diwan_module(files USES models LINKS ICU::uc PkgConfig::Sodium PkgConfig::Uchardet)

diwan_module(monitoring USES models runtime)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    pkg_check_modules(Dw REQUIRED IMPORTED_TARGET libdw)
    target_link_libraries(diwan_monitoring PRIVATE PkgConfig::Dw)
endif()

diwan_module(gateways USES storage policies)
diwan_module(audit USES storage)
diwan_module(access USES storage)
diwan_module(operations USES audit access)
diwan_module(jobs USES operations progress)
diwan_module(parties USES storage)
diwan_module(ledger USES operations)
diwan_module(oversight USES ledger policies)
diwan_module(schedules USES operations)
diwan_module(settings USES operations gateways logging LINKS tomlplusplus::tomlplusplus)
diwan_module(payments USES ledger gateways)
diwan_module(notices USES operations parties gateways)
diwan_module(imports USES operations files jobs)

diwan_module(zakat USES imports parties gateways)
diwan_module(donations USES imports payments notices)
diwan_module(contracts USES payments notices)

diwan_module(catalog)
diwan_module(demo USES catalog zakat donations contracts)
