// libFuzzer's way into the target that DIWAN_FUZZ_TARGET names. ./dev fuzz runs it.
#include "tests/fuzz/fuzz_targets.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    static const diwan::FuzzTarget target = diwan::fuzzTargets().value(qEnvironmentVariable("DIWAN_FUZZ_TARGET"));
    if (target == nullptr)
        qFatal("DIWAN_FUZZ_TARGET names no target");
    target(QByteArray(data, qsizetype(size)));
    return 0;
}
