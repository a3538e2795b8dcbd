#include "tests/fuzz/fuzz_targets.h"

#include <QDir>

#include <gmock/gmock.h>

namespace diwan {

// A seed that is refused at its first byte would leave the fuzzer nothing to build on.
TEST(FuzzTargets, EachReadsRowsFromEveryOneOfItsSeeds)
{
    for (const auto& [name, target] : fuzzTargets().asKeyValueRange()) {
        const QFileInfoList seeds = QDir(DIWAN_FUZZ_SEEDS "/" + name).entryInfoList(QDir::Files);
        EXPECT_FALSE(seeds.isEmpty()) << name.toStdString();
        for (const QFileInfo& seed : seeds) {
            QFile file(seed.filePath());
            ASSERT_TRUE(file.open(QIODevice::ReadOnly));
            EXPECT_GT(target(file.readAll()), 0) << seed.filePath().toStdString();
        }
    }
}

} // namespace diwan
