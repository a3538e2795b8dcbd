#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/ledger/period_service.h"

namespace diwan {

namespace {

Report closeAPeriod(Invocation& call)
{
    const PeriodClosing closing = call.await(call.services().periods.close(call["DATE"]));
    return Report()
        .add("closed_through", Text::tr("Closed up to"), closing.lastDay)
        .add("entries", Text::tr("Entries made"), closing.entries);
}

Report listPeriods(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().periods.list(page)); };
    const auto toJson = [](const ClosedPeriod& period) {
        return Report()
            .add("from", {}, period.firstDay)
            .add("to", {}, period.lastDay)
            .add("closed", {}, period.audit.time.toString(Qt::ISODate))
            .add("operator", {}, period.audit.operatorName)
            .add("audit_entry", {}, period.audit.id)
            .json();
    };
    const QDate closed = call.await(call.services().periods.lastClosedDay());
    Report report;
    if (!closed.isValid())
        report.say(Text::tr("No period has been closed."));
    return report.add("closed_through", Text::tr("Closed up to"), closed)
        .addTable("periods",
                  {{"from", Text::tr("From")},
                   {"to", Text::tr("To", "the last day")},
                   {"closed", Text::tr("Closed", "when")},
                   {"operator", Text::tr("By", "an operator")}},
                  call.allRows(load, toJson));
}

} // namespace

QList<Command> periodCommands()
{
    return {{{{"period"}, Text::tr("Close accounting periods")}},
            {{{"period", "close"},
              Text::tr("Refuse, for good, all postings up to a day that is over"),
              {{"DATE", {}, Text::tr("The period's last day"), required}}},
             closeAPeriod},
            {{{"period", "list"}, Text::tr("List the closed periods"), {limitOption()}}, listPeriods}};
}

} // namespace diwan
