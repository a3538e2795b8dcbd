#include "ui/desk/statement_making.h"

#include "models/formats/formats.h"

namespace diwan {

void StatementMaking::start(DeskPage& page, Task<StatementsMade> job, bool sendsEmail)
{
    const auto showResult = [&page, sendsEmail](const StatementsMade& made) {
        page.announce(sendsEmail ? tr("Statements made: %1. On their way by e-mail: %2.")
                                       .arg(formatCount(made.statements), formatCount(made.emailed))
                                 : tr("Statements made: %1.").arg(formatCount(made.statements)));
    };
    page.desk().caller.call(&page, std::move(job), showResult, page.errorToBanner());
    page.banner().showMessage(Tone::Info, tr("Making statements. Their progress is at the foot of the window."));
}

} // namespace diwan
