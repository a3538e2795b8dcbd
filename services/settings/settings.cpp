#include "services/settings/settings.h"

namespace diwan {

Settings Settings::defaults()
{
    Settings settings;
    const RuntimeOptions pools = RuntimeOptions::forThisMachine();
    for (const ExecutorOptions& pool : {pools.io, pools.cpu, pools.database, pools.externalApi, pools.batch}) {
        const int writers = pool.name == pools.database.name ? 1 : 0;
        settings.executors[pool.name] = {
            {pool.threads.core + writers, pool.threads.max + writers}, int(pool.queueCapacity), int(pool.maxInFlight)};
    }
    settings.caches = {
        {"nisab", CacheSpec::parse("maximumSize=500,expireAfterWrite=5m,refreshAfterWrite=1m,recordStats")},
        {"funds", CacheSpec::parse("maximumSize=1000,expireAfterAccess=1h,recordStats")},
    };
    // A provider of mail or SMS allows far fewer connections than a gateway does.
    settings.services = {
        {"gateway", {}}, {"mail", {.bulkhead = 200}}, {"sms", {.bulkhead = 200}}, {"price_feed", {.bulkhead = 10}}};
    // The feed is asked so seldom that the usual minimum would never be reached.
    settings.services["price_feed"].breaker.minimumCalls = 6;
    return settings;
}

Settings Settings::forDemo()
{
    Settings settings = defaults();
    settings.sandbox = {.latencyMs = 80, .jitterMs = 500, .failurePercent = 1};
    return settings;
}

} // namespace diwan
