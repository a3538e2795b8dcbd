#include "services/documents/windowless_application.h"

#include "services/documents/carried_fonts.h"
#include "services/translation/translations.h"

#include <QGuiApplication>

#include <array>

namespace diwan {

std::unique_ptr<QCoreApplication> makeWindowlessApplication(char* program)
{
    // These would load a desktop's plugins, which open its display.
    for (const char* name : {"QT_QPA_PLATFORMTHEME", "QT_IM_MODULE", "QT_QPA_GENERIC_PLUGINS"})
        qunsetenv(name);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication::setDesktopSettingsAware(false);
    useCarriedFonts();
    // Qt is given no arguments, so that a donor called "-style" stays a donor.
    static int count = 1;
    static std::array<char*, 2> arguments{program, nullptr};
    // Qt would complain of a missing runtime folder in each run from cron, though it keeps nothing there.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith(u"QStandardPaths:"))
                usual(type, context, text);
        });
    auto application = std::make_unique<QGuiApplication>(count, arguments.data());
    qInstallMessageHandler(usual);
    (new Translations)->setParent(application.get());
    return application;
}

} // namespace diwan
