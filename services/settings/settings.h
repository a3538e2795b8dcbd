// Every setting, typed, with its default. settings_table.cpp gives each its key and its limits.
#pragma once

#include "models/money/decimal.h"
#include "services/folders/standard_folders.h"
#include "services/gateways/simulated_line.h"
#include "services/logging/log_options.h"
#include "services/policies/cache_spec.h"
#include "services/policies/call_policy_options.h"
#include "services/runtime/runtime.h"

#include <QMap>

namespace diwan {

struct ExecutorSettings {
    PoolSize threads; ///< With the writers' threads among them.
    int queue = 0;
    int tasksInFlight = 0;
};

struct AlertSettings {
    Duration slowAnswer = std::chrono::seconds(2);
    Duration stuckAfter = std::chrono::seconds(3); ///< Of a task, a pool or the window.
    int fullPercent = 80;
    int failedNotices = 3;
    int lowDiskMb = 500;
};

struct Settings {
    /// With pools to suit this machine.
    static Settings defaults();
    /// Outside services that are slow and now and then fail, so that there is something to watch.
    static Settings forDemo();

    int oldestPriceDays = 7;
    int largestPriceMovePercent = 20;
    Decimal amilCapPercent{125, 1};
    int accountsInChunk = 5'000;
    int reminderDays = 3;
    Duration readTimeLimit = std::chrono::minutes(2);
    int backupsKept = 14;
    QString backupsFolder; ///< Empty for beside the book.
    QString keysFolder = diwan::keysFolder(); ///< Of the signing key and the checkpoints.
    Duration lockAfter = std::chrono::minutes(10);

    Duration resolvePaymentsEvery = std::chrono::seconds(30);
    Duration retryNoticesEvery = std::chrono::minutes(1);
    Duration collectRecurringEvery = std::chrono::minutes(15);
    Duration collectInstalmentsEvery = std::chrono::hours(1);
    Duration remindEvery = std::chrono::hours(6);
    Duration fetchPricesEvery = std::chrono::hours(24);
    Duration signEvery = std::chrono::minutes(5);
    Duration backUpEvery = std::chrono::hours(24);
    RetryOptions noticeRetry{.attempts = 12,
                             .wait = std::chrono::minutes(1),
                             .multiplier = 2,
                             .longestWait = std::chrono::hours(6),
                             .jitterPercent = 10};

    // Each by the name of what it sets.
    QMap<QString, ExecutorSettings> executors;
    QMap<QString, CacheSpec> caches;
    QMap<QString, CallPolicyOptions> services;

    AlertSettings alerts;
    LogOptions log;
    LineQuality sandbox;
};

} // namespace diwan
