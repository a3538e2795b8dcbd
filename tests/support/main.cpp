#include "services/documents/windowless_application.h"

#include <QCoreApplication>
#include <QLoggingCategory>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <span>

int main(int argc, char** argv)
{
    // Property tests are seeded, so that a failure repeats. Set RC_PARAMS to explore other seeds.
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1447");
    // A program that a test starts must not write to the log of whoever runs the tests.
    const QTemporaryDir data;
    qputenv("XDG_DATA_HOME", data.path().toUtf8());
    // Nor may it find their keychain.
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
    testing::InitGoogleMock(&argc, argv);
    // With no file after it, each test starts a server of its own.
    for (const QByteArray argument : std::span(argv, size_t(argc))) {
        if (argument.startsWith("--postgres"))
            qputenv("DIWAN_TEST_SERVER", argument.mid(qsizetype(qstrlen("--postgres="))));
    }
    const auto application = diwan::makeWindowlessApplication(*argv);
    return RUN_ALL_TESTS();
}
