// An open book whose alerts a test takes through their rounds, one for each second of the fake clock.
#pragma once

#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/runtime.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class AlertsTest : public BookTest {
protected:
    void SetUp() override
    {
        settings.alerts.lowDiskMb = 0;
        // Rounds move the clock much faster than calls are answered.
        settings.services["gateway"].timeLimit = {};
        reopen();
    }

    template <typename T>
    T onMonitor(Task<T> task)
    {
        return services().monitor.blockingRun("test", std::move(task));
    }

    void rounds(int count = 1)
    {
        const auto hasBookAnswered = [this] {
            return std::ranges::count(services().monitor.tasks(), u"alerts.ask"_qs, &TaskSnapshot::name) == 0;
        };
        for (int round = 0; round < count; ++round) {
            clock.advance(std::chrono::seconds(1));
            onMonitor(services().alerts.look());
            EXPECT_TRUE(isBookStuck || eventually(hasBookAnswered));
        }
    }

    [[nodiscard]] bool asRoundsPass(const std::function<bool()>& condition)
    {
        return eventually([&] {
            rounds();
            return condition();
        });
    }

    /// Goes on until the only active alert is of this kind. A message that is still to come can be waited for too.
    Alert raised(AlertKind kind, const QString& words = {})
    {
        EXPECT_TRUE(asRoundsPass([&] {
            const QList<Alert> alerts = active();
            return alerts.size() == 1 && alerts[0].kind == kind && alerts[0].message.contains(words);
        })) << active().value(0).message.toStdString();
        return active().value(0);
    }

    /// Goes on until no alert is active, and expects the flight recorder to have this one as cleared.
    void expectToClear(const Alert& alert)
    {
        EXPECT_TRUE(asRoundsPass([this] { return active().isEmpty(); }));
        const auto record = onMonitor(services().recorder.find(RecordKind::Alert, alert.key));
        ASSERT_TRUE(record);
        EXPECT_EQ(record->title, alert.headline);
        EXPECT_GT(record->until, alert.since);
    }

    [[nodiscard]] bool hasDump(const Alert& alert)
    {
        return onMonitor(services().recorder.find(RecordKind::Dump, alert.dump)).has_value();
    }
    [[nodiscard]] QList<Alert> active() const { return services().alerts.active(); }
    [[nodiscard]] QList<Alert> listed() { return onMonitor(services().alerts.list({})); }

    Task<Receipt> giveByCard()
    {
        return services().donations.give({.donor = {"Amina"}, .amount = "25", .method = "card"});
    }

    bool isBookStuck = false;
};

} // namespace diwan
