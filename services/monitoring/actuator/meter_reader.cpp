#include "services/monitoring/actuator/meter_reader.h"

#include "services/monitoring/alerts/alerts.h"
#include "services/monitoring/samples/process_use.h"
#include "services/oversight/policy_service.h"
#include "services/runtime/runtime.h"

#include <QThread>

namespace diwan {

template <>
inline constexpr std::array codes<CallOutcome>{"success", "denied", "error"};

namespace {

const Instant processStart = std::chrono::steady_clock::now();

MeterFamily gauge(const QString& name, const QString& unit, const QString& description)
{
    return {MeterFamily::Type::Gauge, name, unit, description};
}

MeterFamily counter(const QString& name, const QString& unit, const QString& description)
{
    return {MeterFamily::Type::Counter, name, unit, description};
}

} // namespace

template <typename T>
T MeterReader::Recent<T>::baseline(const T& reading, Instant now)
{
    if (!newerAt || now - *newerAt >= std::chrono::minutes(1)) {
        older = std::exchange(newer, reading);
        newerAt = now;
    }
    return older;
}

MeterReader::MeterReader(const Services& services)
    : m_services(services)
{
}

QList<Meter> MeterReader::read()
{
    readExecutors();
    readOperations();
    readPolicies();
    readAlerts();
    readProcess();
    std::ranges::sort(m_meters, {},
                      [](const Meter& meter) { return std::pair(meter.family.name, meter.tags.values()); });
    return std::exchange(m_meters, {});
}

void MeterReader::add(const MeterFamily& family, const Tags& tags, double value)
{
    m_meters += Meter{family, tags, value};
}

void MeterReader::addTimer(const QString& name, const QString& description, const Tags& tags, const Histogram& times)
{
    Recent<Histogram>& earlier = m_recentTimes[name + u' ' + tags.values().join(u' ')];
    const Histogram recent = times.since(earlier.baseline(times, m_services.runtime.clock.now()));
    Meter timer{{MeterFamily::Type::Timer, name, "seconds", description},
                tags,
                double(times.count()),
                secondsOf(times.total()),
                secondsOf(recent.longest())};
    for (const int percent : {50, 95, 99})
        timer.quantiles.insert(QString::number(percent / 100.0), secondsOf(recent.percentile(percent)));
    m_meters += timer;
}

void MeterReader::readExecutors()
{
    for (Executor* executor : m_services.runtime.executors()) {
        const Tags tags{{"executor", executor->name()}};
        const auto count = [&](const MeterFamily& family, qint64 value) { add(family, tags, double(value)); };
        const ExecutorMeters& meters = executor->meters();
        const ExecutorOptions options = executor->options();
        count(gauge("executor.pool.size", "threads", "Live threads"), meters.poolSize.value());
        count(gauge("executor.pool.core", "threads", "Threads kept while idle"), options.threads.core);
        count(gauge("executor.pool.max", "threads", "The most threads allowed"), options.threads.max);
        count(gauge("executor.active", "threads", "Threads running a task"), meters.active.value());
        count(gauge("executor.queued", "tasks", "Tasks that are ready, with no thread yet"), meters.queued.value());
        count(gauge("executor.queue.capacity", "tasks", "The bound of the queue"), options.queueCapacity);
        count(gauge("executor.suspended", "tasks", "Tasks that wait, holding no thread"), meters.suspended.value());
        count(counter("executor.completed", "tasks", "Tasks that have ended, in any way"), meters.completed);
        count(counter("executor.rejected", "tasks", "Tasks that were refused or discarded"), meters.rejected);
        count(counter("executor.caller.runs", "tasks", "Tasks that their sender had to run"), meters.callerRuns);
        const TurnTimes turns = executor->turnTimes();
        addTimer("executor", "The time of each turn that a task had on a thread", tags, turns.running);
        addTimer("executor.idle", "The time that a task was queued for each turn", tags, turns.queued);
    }
}

void MeterReader::readOperations()
{
    const auto operations = m_services.runtime.operations.readByOutcome();
    for (const auto& [operation, outcomes] : operations.asKeyValueRange()) {
        for (const auto& [outcome, times] : outcomes)
            addTimer("diwan.operation", "The time of each call",
                     {{"operation", operation}, {"outcome", codeOf(outcome)}}, times);
    }
}

void MeterReader::readPolicies()
{
    const PolicyReport report = m_services.policies.report();
    for (const CacheReport& cache : report.caches) {
        const MeterFamily gets = counter("cache.gets", {}, "Lookups, by whether the cache had the answer");
        add(gets, {{"cache", cache.name}, {"result", "hit"}}, double(cache.stats.hits));
        add(gets, {{"cache", cache.name}, {"result", "miss"}}, double(cache.stats.misses));
        add(gauge("cache.size", {}, "Entries held"), {{"cache", cache.name}}, double(cache.stats.size));
        add(counter("cache.evictions", {}, "Entries dropped for room or for age"), {{"cache", cache.name}},
            double(cache.stats.evictions));
    }
    for (const OutsideServiceReport& service : report.services) {
        const Tags tags{{"name", service.name}};
        const CallPolicyStatus& status = service.status;
        for (const auto& [state, code] : {std::pair{BreakerState::Closed, u"closed"_qs},
                                          {BreakerState::Open, u"open"_qs},
                                          {BreakerState::HalfOpen, u"half_open"_qs}}) {
            add(gauge("resilience4j.circuitbreaker.state", {}, "1 for the state that the breaker is in"),
                {{"name", service.name}, {"state", code}}, status.breaker.state == state ? 1 : 0);
        }
        add(gauge("resilience4j.circuitbreaker.failure.rate", {}, "The percentage of its latest calls that failed"),
            tags, status.breaker.failurePercent);
        add(gauge("resilience4j.circuitbreaker.slow.call.rate", {},
                  "The percentage of its latest calls that were slow"),
            tags, status.breaker.slowPercent);
        add(counter("resilience4j.circuitbreaker.not.permitted.calls", {}, "Calls that the breaker held back"), tags,
            double(status.breaker.turnedAway));
        add(counter("diwan.service.retries", {}, "Attempts after the first"), tags, double(status.retries));
        add(counter("diwan.service.timeouts", {}, "Attempts that ran out of time"), tags, double(status.timeOuts));
        add(gauge("diwan.service.active", "calls", "Calls under way"), tags, status.inFlight);
        add(gauge("diwan.service.waiting", "calls", "Calls that wait for their turn"), tags, status.waiting);
    }
}

void MeterReader::readAlerts()
{
    const QList<Alert> alerts = m_services.alerts.active();
    for (size_t index = 0; index < codes<AlertKind>.size(); ++index) {
        const auto kind = static_cast<AlertKind>(index);
        add(gauge("diwan.alerts", {}, "Alerts that are raised now"), {{"kind", codeOf(kind)}},
            double(std::ranges::count(alerts, kind, &Alert::kind)));
    }
}

void MeterReader::readProcess()
{
    const Duration uptime = std::chrono::steady_clock::now() - processStart;
    add(gauge("process.uptime", "seconds", "The time since the process began"), {}, secondsOf(uptime));
    const std::optional<ProcessUse> use = readProcessUse();
    if (!use)
        return;
    const CpuReading earlier = m_recentCpu.baseline({use->cpuTime, uptime}, m_services.runtime.clock.now());
    const double cores = secondsOf(use->cpuTime - earlier.used) / secondsOf(uptime - earlier.uptime);
    add(gauge("process.cpu.usage", {}, "The share of all cores used lately, from 0 to 1"), {},
        std::min(1.0, cores / QThread::idealThreadCount()));
    add(counter("process.cpu", "seconds", "Processor time used"), {}, secondsOf(use->cpuTime));
    add(gauge("process.resident.memory", "bytes", "Memory in use"), {}, double(use->residentBytes));
    add(gauge("process.threads", {}, "Live threads"), {}, double(use->threads));
    add(gauge("process.files.open", "files", "Open files and sockets"), {}, double(use->openFiles));
}

} // namespace diwan
