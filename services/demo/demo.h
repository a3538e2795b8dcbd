// Fills a sandbox book with a made-up year, and then keeps it busy. All of it goes through the real services.
#pragma once

#include "services/catalog/services.h"
#include "services/imports/import_report.h"
#include "services/runtime/clock.h"
#include "services/runtime/event_bus.h"
#include "services/runtime/task.h"

#include <QTemporaryDir>

namespace diwan {

class MadeUp;

/// The services' runtime must be shut down, or its tasks ended, before this is destroyed.
class Demo {
public:
    /// Refuses a book that is not a sandbox.
    Demo(const Services& services, quint32 seed);

    /// Does nothing to a book that has the demo's accounts already.
    Task<> fillBook();
    /// Uneven traffic for this long, or until it is cancelled. Work that has begun is let finish.
    Task<> driveTraffic(std::optional<Duration> duration = {});
    /// Traffic that is switched on pauses by itself after 20 minutes, so that a forgotten demo cannot fill the disk.
    void setTraffic(bool isOn);
    [[nodiscard]] bool isTrafficOn() const;

    /// No new traffic begins while the result is held, whether it is switched on or not.
    [[nodiscard]] std::shared_ptr<void> holdTraffic();
    /// Neither the filling of the book nor any traffic is under way.
    [[nodiscard]] bool isAtRest() const { return m_atWork == 0; }

    /// A zakat run for today, which counts in assessed().
    Task<> assessEveryone();
    /// Holders assessed so far, singly and in runs.
    [[nodiscard]] qint64 assessed() const { return m_assessed; }

private:
    /// One kind of work, which comes again after a pause of uneven length.
    struct Stream {
        const char* name;
        Task<> (Demo::*work)(MadeUp*);
        int shortestPauseMs;
        int longestPauseMs;
    };

    Task<> repeat(Stream stream, quint32 seed, Instant until);
    Task<> takeGift(MadeUp* madeUp);
    Task<> takeAppeal(MadeUp* madeUp);
    Task<> collectStandingOrders(MadeUp* madeUp);
    Task<> assessAccounts(MadeUp* madeUp);
    Task<> runZakat(MadeUp* madeUp);
    Task<> sellAsset(MadeUp* madeUp);
    Task<> keepHouse(MadeUp* madeUp);

    const Services& m_services;
    std::atomic<quint32> m_seed;
    QTemporaryDir m_files;
    std::optional<ImportRequest> m_ordersToCollect;
    int m_ordersLeftBehind = 0;
    std::atomic<qint64> m_assessed = 0;
    std::atomic<int> m_holds = 0;
    std::atomic<int> m_atWork = 0;
    std::atomic<Instant> m_pausesAt = Instant::max();
    EventBus::Subscription m_onAssessed;
};

} // namespace diwan
