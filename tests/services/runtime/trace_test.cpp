#include "services/runtime/scope.h"
#include "services/runtime/traced_step.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

class KeepingSink final : public TraceSink {
public:
    [[nodiscard]] SpanEnding describe(const std::exception_ptr& error) const override
    {
        return {isCancellation(error) ? SpanOutcome::Cancelled : SpanOutcome::Failed, {}, describeError(error)};
    }
    void take(TraceData trace) override
    {
        const std::scoped_lock lock(m_mutex);
        m_traces.push_back(std::move(trace));
    }
    [[nodiscard]] std::vector<TraceData> traces() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_traces;
    }

private:
    mutable std::mutex m_mutex;
    std::vector<TraceData> m_traces;
};

class SpanTest : public RuntimeTest {
protected:
    SpanTest() { runtime.tracer.setSink(sink); }

    CallContext recorded() { return CallContext::begin().withNewTrace("amina", &runtime.tracer); }
    void begin(AnyTask task)
    {
        runtime.io.startAny("call", std::move(task), recorded(), [](TaskFrame&) {});
    }
    TraceData finished()
    {
        EXPECT_TRUE(eventually([this] { return !sink->traces().empty(); }));
        return sink->traces().at(0);
    }
    TraceData inProgress()
    {
        TraceData data;
        runtime.tracer.visit(runtime.tracer.inProgress(1).at(0),
                             [&data](const Trace& trace) { data = trace.snapshot(); });
        return data;
    }

    /// "child@cpu<call": each span's name, executor and parent.
    static QStringList shapeOf(const TraceData& trace)
    {
        QStringList shape;
        for (const Span& span : trace.spans) {
            const QString parent = span.parent == Span::none ? QString() : trace.spans.at(span.parent).name;
            shape += span.name + u'@' + span.executor + u'<' + parent;
        }
        return shape;
    }

    Task<> takeTime(Duration duration) { co_return clock.advance(duration); }
    Task<> hopAbout()
    {
        {
            const TracedStep step(SpanKind::OutsideCall, "step");
            co_await runtime.externalApi.run("inside", doNothing());
        }
        co_await runtime.cpu.map("part", std::vector{1, 2}, [](int number) { return number; });
        std::ignore = co_await runtime.database.run("broken", failWith("no disk")).outcome();
    }
    Task<> leaveWorkBehind()
    {
        runtime.batch.spawn("later", failOnceLetThrough());
        co_return;
    }
    Task<> failOnceLetThrough()
    {
        gate.pass();
        co_await failWith("too late");
    }
    Task<> runMany(int count)
    {
        std::vector<Task<>> rows;
        rows.reserve(count);
        for (int row = 0; row < count; ++row)
            rows.push_back(runtime.cpu.run("check", row == count - 1 ? failWith("last") : doNothing()));
        co_await whenAll(&runtime.io, "row", std::move(rows));
    }
    Task<> sleepInStep()
    {
        const TracedStep step(SpanKind::RetryWait, "wait");
        co_await runtime.timers.sleep(std::chrono::hours(1));
    }

    std::shared_ptr<KeepingSink> sink = std::make_shared<KeepingSink>();
};

TEST_F(SpanTest, EachHopIsASpanUnderTheOneThatStartedIt)
{
    begin(hopAbout());
    const TraceData trace = finished();
    EXPECT_EQ(shapeOf(trace), (QStringList{"call@io<", "step@<call", "inside@externalApi<step", "part 1/2@cpu<call",
                                           "part 2/2@cpu<call", "broken@database<call"}));
    EXPECT_EQ(trace.operatorName, "amina");
    EXPECT_EQ(trace.spans.front().ending.outcome, SpanOutcome::Succeeded);
    EXPECT_EQ(trace.spans.back().ending.outcome, SpanOutcome::Failed);
    EXPECT_EQ(trace.spans.back().ending.problem, "no disk");
}

TEST_F(SpanTest, TimeInTheQueueIsToldFromTimeOnAThread)
{
    using namespace std::chrono_literals;
    runtime.cpu.resize({1, 1});
    start(runtime.cpu, "hold", holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    runtime.cpu.startAny("sum", takeTime(7ms), recorded(), [](TaskFrame&) {});
    clock.advance(30ms);

    const Span waiting = inProgress().spans.at(0);
    EXPECT_EQ(waiting.ending.outcome, SpanOutcome::Running);
    EXPECT_FALSE(waiting.started);
    EXPECT_EQ(waiting.ended, 30ms);

    gate.open();
    const Span done = finished().spans.at(0);
    EXPECT_EQ(done.started, Duration(30ms));
    EXPECT_EQ(done.queued, 30ms);
    EXPECT_EQ(done.running, 7ms);
    EXPECT_EQ(done.ended, 37ms);
}

TEST_F(SpanTest, ATraceEndsOnlyWithTheWorkThatOutlivesItsAnswer)
{
    runtime.io.blockingRun("call", leaveWorkBehind(), recorded());
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_TRUE(sink->traces().empty());
    gate.open();
    const TraceData trace = finished();
    EXPECT_EQ(shapeOf(trace), (QStringList{"call@io<", "later@batch<call"}));
    EXPECT_EQ(trace.spans.back().ending.problem, "too late");
    EXPECT_TRUE(runtime.tracer.inProgress(10).empty());
}

TEST_F(SpanTest, ATaskThatIsTurnedAwayAndAWaitThatIsCancelledSaySo)
{
    std::optional<CallContext> call = recorded();
    runtime.io.startAny("call", sleepInStep(), *call, [](TaskFrame&) {});
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 1));
    runtime.io.setBounds(1, 1);
    runtime.io.startAny("extra", doNothing(), *call, [](TaskFrame&) {});
    call->requestStop();
    call.reset();

    const TraceData trace = finished();
    ASSERT_EQ(shapeOf(trace), (QStringList{"call@io<", "wait@<call", "extra@io<"}));
    EXPECT_EQ(trace.spans[1].ending.outcome, SpanOutcome::Cancelled);
    EXPECT_THAT(trace.spans[2].ending.problem, mentions("is full"));
    EXPECT_FALSE(trace.spans[2].started);
}

TEST_F(SpanTest, LikeSiblingsAreFoldedIntoOneSpanWithTheirFirstFault)
{
    begin(runMany(1'000));
    const TraceData trace = finished();
    EXPECT_EQ(std::ssize(trace.spans), 1 + (2 * Trace::mostLikeSiblings) + 1);
    const Span fold = std::ranges::max(trace.spans, {}, &Span::folded);
    EXPECT_EQ(fold.folded, 1'000 - Trace::mostLikeSiblings);
    EXPECT_EQ(fold.ending.problem, "last");
    EXPECT_EQ(trace.spansLeftOut, 0);
}

TEST_F(SpanTest, SpansAndLinesAreBoundedAndTheLastLinesAreKept)
{
    Trace trace(1, {}, clock, sink);
    for (int depth = 0, parent = Span::none; depth < Trace::mostSpans + 20; ++depth)
        parent = trace.open(parent, SpanKind::Task, "deeper", "io").parentOfChildren;
    for (int line = 1; line <= 1'000; ++line)
        trace.log("info", QString::number(line).leftJustified(5'000));

    const TraceData data = trace.snapshot();
    EXPECT_EQ(std::ssize(data.spans), Trace::mostSpans);
    EXPECT_EQ(data.spansLeftOut, 1);
    EXPECT_EQ(std::ssize(data.lines), Trace::mostLines);
    EXPECT_EQ(data.linesLeftOut, 1'000 - Trace::mostLines);
    EXPECT_EQ(data.lines.front().message.trimmed(), "1");
    EXPECT_EQ(data.lines.back().message, QString("1000").leftJustified(Trace::longestLine));
}

TEST_F(SpanTest, CallsBeyondTheBoundRunWithoutBeingRecorded)
{
    std::vector<CallContext> calls;
    while (calls.size() < Tracer::mostInProgress)
        calls.push_back(recorded());
    const CallContext extra = recorded();
    EXPECT_EQ(extra.recording(), nullptr);
    runtime.io.blockingRun("call", hopAbout(), extra);
    calls.pop_back();
    EXPECT_NE(recorded().recording(), nullptr);
}

TEST_F(SpanTest, ATaskOutsideAnyTraceRecordsNothing)
{
    run(hopAbout());
    runtime.shutDown();
    EXPECT_TRUE(sink->traces().empty());
}

} // namespace
} // namespace diwan
