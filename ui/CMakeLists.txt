# The kit first, then a module for each page.

diwan_module(widgets WIDGETS USES translation runtime progress LINKS Qt6::Charts Qt6::Svg)
set_target_properties(diwan_widgets PROPERTIES AUTOMOC ON)
qt_add_resources(icons "${PROJECT_SOURCE_DIR}/resources/icons.qrc")
target_sources(diwan_widgets PRIVATE ${icons})

diwan_module(manual WIDGETS USES widgets)
file(GLOB manual_files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/README.md"
     "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
list(TRANSFORM manual_files REPLACE "(.+)" "<file alias=\"\\1\">${PROJECT_SOURCE_DIR}/\\1</file>")
list(JOIN manual_files "\n" manual_files)
file(CONFIGURE OUTPUT manual.qrc CONTENT "<RCC><qresource prefix=\"/manual\">\n${manual_files}\n</qresource></RCC>\n")
qt_add_resources(manual "${CMAKE_CURRENT_BINARY_DIR}/manual.qrc")
target_sources(diwan_manual PRIVATE ${manual})

diwan_module(desk WIDGETS USES widgets catalog calendar imports payments documents mailings)
diwan_module(operators NAME operators_panel WIDGETS USES desk operators oversight)
diwan_module(approvals NAME approvals_page WIDGETS USES desk approvals)
diwan_module(settings NAME settings_page WIDGETS USES operators_panel settings providers)
diwan_module(schedules NAME schedules_panel WIDGETS USES desk schedules settings)
diwan_module(backups NAME backups_panel WIDGETS USES desk backups settings desks)
diwan_module(threads WIDGETS USES desk dumps)
diwan_module(traces NAME traces_view WIDGETS USES desk traces)
diwan_module(alerts NAME alerts_panel WIDGETS USES desk alerts)
diwan_module(drills NAME drills_panel WIDGETS USES desk drills)
diwan_module(selfcheck NAME selfcheck_panel WIDGETS USES desk selfcheck)
diwan_module(executors WIDGETS USES desks settings_page history alerts_panel drills_panel selfcheck_panel)
diwan_module(overview WIDGETS USES desk executors donations zakat contracts schedules approvals)
diwan_module(donations NAME donations_page WIDGETS USES desk banking traces_view)
diwan_module(zakat NAME zakat_page WIDGETS USES donations_page zakat settings oversight)
diwan_module(contracts NAME contracts_page WIDGETS USES desk contracts traces_view)
diwan_module(ledger NAME ledger_page WIDGETS USES desk bookkeeping contracts traces_view)
diwan_module(jobs NAME jobs_page WIDGETS USES desk jobs schedules_panel backups_panel)
diwan_module(audit NAME audit_page WIDGETS USES desk oversight traces_view)

diwan_module(shell WIDGETS USES overview donations_page zakat_page contracts_page jobs_page audit_page executors threads
                                ledger_page approvals_page about manual)
