// Does the workload's steps through the services, and says what an operator would make of each answer.
#pragma once

#include "tests/faults/rig/open_book.h"
#include "tests/faults/rig/workload.h"

namespace diwan {

struct Answer {
    enum class Verdict {
        Done,
        NotDone, ///< An operator would enter it again, with or without its key.
        Unsure,
    };

    Verdict verdict = Verdict::Done;
    QString words; ///< A gift's receipt number, or an error.
};

Answer perform(const OpenBook& book, const Step& step);

/// Works through four stories at once, each from its step in `next`, until it ends or `doStep` gives false.
void inParallel(const Plan& plan, const QList<qsizetype>& next, const std::function<bool(Place)>& doStep);

} // namespace diwan
