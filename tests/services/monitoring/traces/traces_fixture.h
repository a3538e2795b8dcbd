// An open book whose traces a test reads.
#pragma once

#include "services/monitoring/traces/traces.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class TracesTest : public BookTest {
protected:
    Traces& traces() { return services().traces; }

    Task<Receipt> giveByCard(const QString& card = "tok-4f9a", const QString& email = {})
    {
        return services().donations.give(
            {.donor = {"Amina Salih", email}, .amount = "25", .method = "card", .card = card});
    }
    Task<Receipt> giveCash() { return services().donations.give({.donor = {"Amina Salih"}, .amount = "5"}); }

    FoundTrace find(const QString& id) { return services().monitor.blockingRun("test", traces().find(id)); }
    QList<TraceSummary> list(TraceList which)
    {
        return services().monitor.blockingRun("test", traces().list(which, {})).rows;
    }

    /// Once all its work has ended.
    Waterfall waterfallOf(const QString& id)
    {
        EXPECT_TRUE(eventually([&] { return !find(id).isInProgress; }));
        return find(id).waterfall.value();
    }
    Waterfall waterfallOfReceipt(const QString& receipt)
    {
        return waterfallOf(run(traces().trail({.receipt = receipt})).trace);
    }
    QString lastAuditedTrace() { return rowsOf("SELECT trace FROM audit_entry ORDER BY id DESC LIMIT 1").value(0); }

    /// Each title, with a dash for each level, and its outcome if it did not succeed.
    static QStringList outlineOf(const Waterfall& waterfall)
    {
        QStringList outline;
        for (const Hop& hop : waterfall.hops) {
            const SpanOutcome outcome = hop.span.ending.outcome;
            outline += QString(hop.depth, u'-') + hop.title
                       + (outcome == SpanOutcome::Succeeded ? QString() : " (" + codeOf(outcome) + u')');
        }
        return outline;
    }
};

} // namespace diwan
