# The kit first, then a module for each page.

diwan_module(widgets WIDGETS USES models runtime jobs LINKS Qt6::Charts Qt6::Svg)
qt_add_resources(icons "${PROJECT_SOURCE_DIR}/resources/icons.qrc")
target_sources(diwan_widgets PRIVATE ${icons})

diwan_module(executors WIDGETS USES widgets monitoring)
diwan_module(threads WIDGETS USES widgets monitoring)
