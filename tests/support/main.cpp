#include <QCoreApplication>

#include <gmock/gmock.h>

int main(int argc, char** argv)
{
    // Property tests are seeded, so that a failure repeats. Set RC_PARAMS to explore other seeds.
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1447");
    testing::InitGoogleMock(&argc, argv);
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
