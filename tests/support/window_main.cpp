#include "services/translation/translations.h"
#include "tests/support/screen.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QLocale>
#include <QLoggingCategory>

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace {

QtMessageHandler printMessage = nullptr;

// The offscreen platform says this of every window.
void dropOffscreenNoise(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (!message.startsWith(u"This plugin does not support"))
        printMessage(type, context, message);
}

} // namespace

int main(int argc, char** argv)
{
    // No test may sign with the key of whoever runs the tests.
    const QTemporaryDir data;
    diwan::useSmallScreenInMemory(data.path());
    qputenv("XDG_DATA_HOME", data.path().toUtf8());
    // A window that a test starts must not find the keychain of whoever runs the tests.
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    printMessage = qInstallMessageHandler(dropOffscreenNoise);
    QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
    testing::InitGoogleMock(&argc, argv);
    const QApplication application(argc, argv);
    const diwan::Translations translations;
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    diwan::Theme::apply(diwan::Theme::Mode::Light);
    return RUN_ALL_TESTS();
}
