#include "services/logging/process_log.h"
#include "services/monitoring/traces/trace_collector.h"
#include "services/monitoring/traces/trace_privacy.h"
#include "tests/services/monitoring/traces/traces_fixture.h"

#include <QLoggingCategory>

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST_F(TracesTest, ACardGiftShowsEveryHopAndOutlastsItsProcess)
{
    const Receipt receipt = run(giveByCard("tok-4f9a", "amina@example.org"));
    reopen();
    const Waterfall waterfall = waterfallOfReceipt(receipt.number);
    EXPECT_EQ(outlineOf(waterfall),
              (QStringList{"Take a donation", "-Check the donor", "-Check the amount", "-Check the fund",
                           "--Read the funds", "-Save the intent to charge", "-Collect the payment",
                           "--Charge the card", "---Attempt 1", "-Save the gift and its journal entry",
                           "-Send the notices", "--Deliver a notice", "---Read the notice", "---Send the e-mail",
                           "----Attempt 1", "-----Mark it as being sent", "---Mark it as sent"}));
    EXPECT_EQ(waterfall.summary.outcome, TraceOutcome::Succeeded);
    EXPECT_EQ(waterfall.summary.operatorName, "admin");
}

TEST_F(TracesTest, ARetryShowsEachAttemptTheWaitAndItsLogLine)
{
    ProcessLog log(clock, [](LogLevel, QLatin1String) { return false; });
    log.configure({.folder = folder.filePath("logs")}, {});
    QLoggingCategory::setFilterRules("diwan.*.debug=false");
    // No thread may be logging when the log ends.
    const auto quieten = qScopeGuard([this] {
        QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
        reopen();
    });
    settings.services["gateway"].retry.wait = 3s;
    settings.services["gateway"].retry.jitterPercent = 0;
    reopen();
    gateway.refusesCharges = true;
    auto call = start(giveByCard());
    // The clock moves once, while the call sleeps. If it ran on, the next step could seem to have waited too.
    const auto isAsleep = [](const TaskSnapshot& task) {
        return !task.waitingAt.empty() && std::string_view(task.waitingAt.front().file_name()).ends_with("timers.cpp");
    };
    ASSERT_TRUE(eventually(
        [&] { return gateway.attempts == 1 && std::ranges::any_of(services().runtime.io.tasks(), isAsleep); }));
    gateway.refusesCharges = false;
    clock.advance(3s);

    const Waterfall waterfall = waterfallOfReceipt(call.take().number);
    const qsizetype charge = outlineOf(waterfall).indexOf("--Charge the card");
    ASSERT_EQ(outlineOf(waterfall).mid(charge + 1, 3),
              (QStringList{"---Attempt 1 (failed)", "---Wait before trying again", "---Attempt 2"}));
    EXPECT_THAT(waterfall.hops[charge + 1].explanation(), mentions("The gateway did not answer."));
    EXPECT_GE(waterfall.hops[charge + 2].took(), 3s);
    ASSERT_EQ(waterfall.lines.size(), 2);
    EXPECT_EQ(waterfall.lines[0].message, "Attempt 1 of 3 ended with no-answer; the next is in 3s");
    EXPECT_EQ(waterfall.lines[1].message, "donations.add succeeded");
    EXPECT_EQ(list(TraceList::Slow).value(0).id, waterfall.summary.id);
    EXPECT_THAT(list(TraceList::Failed), IsEmpty());
}

TEST_F(TracesTest, ANoticeThatFailsMakesItsTraceFailedButADeclineDoesNot)
{
    mailer.isDown = true;
    run(giveByCard("tok-4f9a", "amina@example.org"));
    reopen();
    EXPECT_EQ(errorFrom(giveByCard("declined")).code(), "declined");
    const Waterfall declined = waterfallOf(lastAuditedTrace());
    EXPECT_EQ(declined.summary.outcome, TraceOutcome::Refused);
    EXPECT_EQ(outlineOf(declined).mid(declined.hops.size() - 3),
              (QStringList{"-Record the decline", "Note the error in the audit log", "-Save the audit entry"}));

    EXPECT_EQ(list(TraceList::Recent).size(), 2);
    const QList<TraceSummary> failed = list(TraceList::Failed);
    ASSERT_EQ(failed.size(), 1);
    EXPECT_EQ(failed[0].outcome, TraceOutcome::PartlyFailed);
    EXPECT_EQ(failed[0].problem, "The server did not answer.");
    EXPECT_TRUE(
        services().monitor.blockingRun("test", services().recorder.find(RecordKind::Trace, failed[0].id))->isNotable);
}

TEST_F(TracesTest, ACallThatIsStuckCanBeReadWhileItsExecutorsAreToo)
{
    holdCharges();
    auto call = start(giveByCard());
    ASSERT_TRUE(gate.isReachedBy(1));
    const int threads = services().runtime.io.options().threads.max;
    for (int held = 0; held < threads; ++held)
        services().runtime.io.spawn("hold", taskOf([this] { gate.pass(); }));
    ASSERT_TRUE(gate.isReachedBy(1 + threads));
    clock.advance(500ms);

    const QList<TraceSummary> running = list(TraceList::Running);
    ASSERT_EQ(running.size(), 1);
    EXPECT_EQ(running[0].took, 500ms);
    const FoundTrace found = find(running[0].id);
    EXPECT_TRUE(found.isInProgress);
    EXPECT_EQ(outlineOf(found.waterfall.value()).last(), "---Attempt 1 (running)");
    gate.open();
    call.take();
}

TEST_F(TracesTest, LooksAtTheBookAreNotKept)
{
    run(giveCash());
    for (int look = 0; look < 20; ++look)
        run(services().donationRegister.totals({}));
    reopen();
    const QList<TraceSummary> recent = list(TraceList::Recent);
    ASSERT_EQ(recent.size(), 1);
    EXPECT_EQ(recent[0].operation, "donations.add");
}

TEST_F(TracesTest, AProcessThatStaysOpenWritesItsTracesAsItGoes)
{
    institution->keepWatch();
    run(giveCash());
    const QString id = lastAuditedTrace();
    EXPECT_TRUE(asTimePasses(
        [&] {
            return services().monitor.blockingRun("test", services().recorder.find(RecordKind::Trace, id)).has_value();
        },
        250ms));
}

TEST_F(TracesTest, NothingOfTheDonorOrTheCardIsWritten)
{
    mailer.beforeSending = [] {
        throw Error::failed("bounced", "No mailbox <amina@example.org>, try +44 7700 900123.");
    };
    run(giveByCard("tok-4f9a", "amina@example.org"));
    errorFrom(
        services().donations.give({.donor = {"Amina Salih", "amina-at-home"}, .amount = "1", .card = "tok-4f9a"}));
    reopen();

    QString written;
    for (const TraceSummary& trace : list(TraceList::Recent)) {
        const auto record =
            services().monitor.blockingRun("test", services().recorder.find(RecordKind::Trace, trace.id));
        written += record->body + jsonText(record->facts);
    }
    EXPECT_THAT(written, AllOf(mentions("No mailbox <[hidden]>, try [hidden]."), mentions("invalid")));
    EXPECT_THAT(written.toLower(), AllOf(Not(mentions("amina")), Not(mentions("tok-")), Not(mentions("7700 9"))));
}

TEST(TracePrivacy, DetailsAreHiddenAndFiguresAreLeft)
{
    EXPECT_EQ(withoutPrivateText("Card 4242 4242 4242 4242 of a.b@c.org."), "Card [hidden] of [hidden].");
    EXPECT_EQ(withoutPrivateText("Call (020) 7946-0958 or 07700900123"), "Call [hidden] or [hidden]");
    EXPECT_EQ(withoutPrivateText("smtp://me:hunter2@mail.example refused"), "[hidden] refused");
    EXPECT_EQ(withoutPrivateText("It is not valid.\n  name \"Amina\": too long"), "It is not valid.");
    for (const QString& text :
         QStringList{"Receipt 2026-000123 of 2026-06-15 12:00", "1500000000.00 IDR in 150000 rows"})
        EXPECT_EQ(withoutPrivateText(text), text);
}

TEST_F(TracesTest, AnImportOfManyRowsMakesOneSmallTrace)
{
    QString rows = "donor,amount\n";
    for (int row = 1; row <= 60; ++row)
        rows += QString("Donor %1,%1\n").arg(row);
    run(services().donationImports.import({.file = {writeFile("gifts.csv", rows)}, .chargesCards = true}));
    const Waterfall waterfall = waterfallOfReceipt("2026-000060");
    EXPECT_THAT(outlineOf(waterfall), Contains(mentions("Collect one row, and 43 more like it")));
    // Sixty rows make two batches, and each shows one of its charges in full.
    EXPECT_THAT(outlineOf(waterfall), Contains(mentions("Record a batch of gifts")).Times(2));
    EXPECT_THAT(outlineOf(waterfall), Contains(mentions("Charge the card")).Times(2));
}

TEST_F(TracesTest, ATraceThatIsGoneOrDamagedSaysSo)
{
    const FoundTrace gone = find(lastAuditedTrace());
    EXPECT_FALSE(gone.waterfall);
    EXPECT_THAT(gone.whyNotKept, mentions("the latest calls"));

    services().recorder.keep({.kind = RecordKind::Trace,
                              .key = "00000000000000ab",
                              .at = clock.wallTime(),
                              .title = "call",
                              .body = "[[[0]]]"});
    EXPECT_THAT(find("00000000000000AB").whyNotKept, mentions("damaged"));
    EXPECT_THAT(refusalOf([this] { find("12"); }), mentions("16 hexadecimal digits"));
}

TraceData endedTrace(const QString& operation, Duration took, const QDateTime& began, bool isSignificant)
{
    return {.began = began,
            .spans = {{.name = operation, .ended = took, .ending = {SpanOutcome::Succeeded}}},
            .isSignificant = isSignificant};
}

TEST(TraceCollector, OfSlowLooksItKeepsOneAMinuteForEachOperation)
{
    const QDateTime noon = FakeClock().wallTime();
    TraceCollector collector;
    for (int second = 0; second < 100; ++second) {
        collector.take(endedTrace("donations.list", 5s, noon.addSecs(second), false));
        collector.take(endedTrace("audit.list", 5s, noon.addSecs(second), false));
    }
    EXPECT_EQ(collector.takeAll().size(), 4);
}

TEST(TraceCollector, AFloodOfOrdinaryTracesIsBoundedAndLeavesTheSlowOnes)
{
    const QDateTime noon = FakeClock().wallTime();
    TraceCollector collector;
    collector.take(endedTrace("slow", 5s, noon, true));
    TraceData ordinary = endedTrace("ordinary", 1ms, noon, true);
    ordinary.lines.resize(99);
    for (ordinary.number = 1; ordinary.number <= 1'000; ++ordinary.number)
        collector.take(ordinary);

    const std::vector<TraceData> kept = collector.takeAll();
    EXPECT_EQ(std::ssize(kept), 1 + (TraceCollector::mostSpansAndLines / 100));
    EXPECT_EQ(kept.front().spans.front().name, "slow");
    EXPECT_EQ(kept.back().number, 1'000);
}

} // namespace
} // namespace diwan
