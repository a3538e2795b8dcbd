// The forms that start a zakat run, decide it, and tell its holders.
#pragma once

#include "services/zakat/run_review.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class RunForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::RunForms)

public:
    /// Asks for a date and a policy. `start` is then given them, and the form closes.
    static void start(DeskPage& page, const PolicyShelf& shelf,
                      const std::function<void(const QString& date, const QString& policy)>& start);
    static void approve(DeskPage& page, const RunReview& review);
    static void discard(DeskPage& page, const ZakatRun& run);
    /// For all who owe by a run; or for one holder, of the run that last charged them.
    static void makeStatements(DeskPage& page, RunId run, const QString& holder = {}, const QString& name = {});

    /// The latest version of each, the one in force first.
    static QList<Choice> policies(const PolicyShelf& shelf);
};

} // namespace diwan
