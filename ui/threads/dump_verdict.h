// What a dump, a comparison or a crash means, in words for the operator.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"
#include "ui/widgets/theme.h"

#include <QCoreApplication>

namespace diwan {

struct DumpVerdict {
    Q_DECLARE_TR_FUNCTIONS(diwan::DumpVerdict)

public:
    static DumpVerdict of(const ThreadDump& dump);

    Tone tone = Tone::Info;
    QString text;

private:
    static DumpVerdict ofMoment(const ThreadDump& dump);
    static DumpVerdict ofComparison(const ThreadDump& unmoved);
};

} // namespace diwan
