#include "services/monitoring/samples/executor_health.h"

#include "models/errors/text.h"

#include <algorithm>

namespace diwan {

namespace {

using Samples = std::span<const ExecutorSample>;

constexpr std::chrono::seconds activityWindow{2};
constexpr std::chrono::seconds backlogWindow{5};

/// The samples that cover the last `window`, or all there are.
Samples lastOf(Samples samples, Duration window)
{
    const auto after = std::ranges::upper_bound(samples, samples.back().at - window, {}, &ExecutorSample::at);
    return {after == samples.begin() ? after : after - 1, samples.end()};
}

bool isBackedUp(Samples samples, const ExecutorOptions& options)
{
    const Samples recent = lastOf(samples, backlogWindow);
    if (recent.back().at - recent.front().at < backlogWindow)
        return false;
    qint64 shortestQueue = recent.front().queued.value;
    qint64 leastInFlight = options.maxInFlight;
    for (const ExecutorSample& sample : recent) {
        shortestQueue = std::min(shortestQueue, sample.queued.value);
        leastInFlight = std::min(leastInFlight, sample.queued.value + sample.active.value + sample.suspended.value);
    }
    // Fewer tasks ended than were queued throughout, so some have waited all that time.
    const bool isSlow = recent.back().completed - recent.front().completed < shortestQueue;
    return isSlow || leastInFlight * 10 >= options.maxInFlight * 9;
}

} // namespace

Health judgeHealth(Samples samples, const ExecutorOptions& options)
{
    if (samples.empty())
        return Health::Idle;
    if (samples.back().rejected > lastOf(samples, healthWindow).front().rejected)
        return Health::Refusing;
    if (isBackedUp(samples, options))
        return Health::BackedUp;

    const Samples recent = lastOf(samples, activityWindow);
    const auto saturated = std::ranges::count_if(recent, [&options](const ExecutorSample& sample) {
        return sample.queued.value > 0 || sample.active.value >= options.threads.core;
    });
    if (saturated * 2 > std::ssize(recent) || recent.back().callerRuns > recent.front().callerRuns)
        return Health::Busy;
    const bool hasRun =
        std::ranges::any_of(recent, [](const ExecutorSample& sample) { return sample.active.peak > 0; });
    return hasRun ? Health::Working : Health::Idle;
}

QString healthText(Health health)
{
    switch (health) {
    case Health::Idle:
        return Text::tr("Idle");
    case Health::Working:
        return Text::tr("Working", "an executor's state");
    case Health::Busy:
        return Text::tr("Busy");
    case Health::BackedUp:
        return Text::tr("Backed up");
    case Health::Refusing:
        return Text::tr("Refusing work");
    }
    return {};
}

} // namespace diwan
