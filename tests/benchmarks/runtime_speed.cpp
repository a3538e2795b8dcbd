// The runtime's part in the Spring peer's workloads, with its meters on: runtime_speed tasks|cache|waiting COUNT
// It prints one JSON object, as the peers do.
#include "models/money/money.h"
#include "services/monitoring/samples/process_use.h"
#include "services/monitoring/samples/sampler.h"
#include "services/policies/cache.h"
#include "services/runtime/heap_arenas.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

namespace diwan {
namespace {

using Seconds = std::chrono::duration<double>;
constexpr int tasksAtOnce = 1'000;

void require(bool holds, const char* otherwise)
{
    if (!holds)
        throw std::runtime_error(otherwise);
}

qint64 residentBytes()
{
    return readProcessUse().value_or(ProcessUse()).residentBytes;
}

/// The best of three warm rounds, as the peer takes.
Seconds bestRound(Runtime& runtime, const std::function<Task<>()>& round)
{
    Seconds best = Seconds::max();
    for (int count = 0; count < 3; ++count) {
        const Instant start = runtime.clock.now();
        runtime.io.blockingRun("round", round());
        best = std::min<Seconds>(best, runtime.clock.now() - start);
    }
    return best;
}

Task<int> one()
{
    co_return 1;
}

Task<> runTinyTasks(Executor* cpu, int count)
{
    const qint64 before = cpu->meters().completed;
    qint64 sum = 0;
    for (int done = 0; done < count; done += tasksAtOnce) {
        std::vector<Task<int>> tasks;
        tasks.reserve(tasksAtOnce);
        std::generate_n(std::back_inserter(tasks), tasksAtOnce, one);
        for (Outcome<int>& outcome : co_await whenAll(cpu, "tiny", std::move(tasks)))
            sum += outcome.take();
    }
    require(sum >= count && cpu->meters().completed - before == sum, "Tasks were lost, or not metered");
}

Task<int> hitCache(Cache<Currency, Money>* cache, int count)
{
    const std::array keys{Currency::parse("USD"), Currency::parse("EUR"), Currency::parse("MYR"),
                          Currency::parse("SAR")};
    int hits = 0;
    for (int index = 0; index < count; ++index) {
        const Currency key = keys.at(index % keys.size());
        const Money nisab = co_await cache->get(key, [key] { return taskOf([key] { return Money(680'000, key); }); });
        hits += nisab.isPositive() ? 1 : 0;
    }
    co_return hits;
}

Task<> hitCacheFromEveryCore(Executor* cpu, Cache<Currency, Money>* cache, int count)
{
    const int cores = cpu->options().threads.max;
    std::vector<Task<int>> readers;
    std::generate_n(std::back_inserter(readers), cores, [=] { return hitCache(cache, count / cores); });
    for (Outcome<int>& hits : co_await whenAll(cpu, "hits", std::move(readers)))
        require(hits.take() == count / cores, "Reads were lost");
}

/// From the first start until all have been woken and have ended.
Seconds parkAndWake(Runtime& runtime, int count, QJsonObject& figures)
{
    runtime.io.setBounds(count, count);
    const CallContext call = CallContext::begin();
    const qint64 before = residentBytes();
    const Instant start = runtime.clock.now();
    std::atomic<int> ended = 0;
    for (int index = 0; index < count; ++index)
        runtime.io.startAny(u"waiting"_qs, runtime.timers.sleep(std::chrono::hours(1)), call,
                            [&ended](TaskFrame&) { ++ended; });
    while (runtime.io.meters().suspended.value() + ended < count)
        std::this_thread::yield();
    require(ended == 0, "Tasks were refused");
    figures["bytes_each"] = (residentBytes() - before) / count;
    call.requestStop();
    while (ended < count)
        std::this_thread::yield();
    return runtime.clock.now() - start;
}

QJsonObject measure(const QString& workload, int count)
{
    const SystemClock clock;
    Runtime runtime(RuntimeOptions::forThisMachine(), clock);
    const Sampler sampler(runtime);
    Cache<Currency, Money> cache("nisab", CacheSpec::parse("maximumSize=100,expireAfterWrite=5m,recordStats"), runtime);
    QJsonObject figures{{"workload", workload}, {"count", count}};
    Seconds took;
    if (workload == "tasks")
        took = bestRound(runtime, [&] { return runTinyTasks(&runtime.cpu, count); });
    else if (workload == "cache")
        took = bestRound(runtime, [&] { return hitCacheFromEveryCore(&runtime.cpu, &cache, count); });
    else
        took = parkAndWake(runtime, count, figures);
    figures["seconds"] = took.count();
    figures["per_second"] = qint64(count / took.count());
    return figures;
}

} // namespace
} // namespace diwan

int main(int argc, char** argv)
{
    diwan::limitHeapArenas();
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    try {
        diwan::require(QStringList{"tasks", "cache", "waiting"}.contains(arguments.value(1))
                           && arguments.value(2).toInt() > 0,
                       "Usage: runtime_speed tasks|cache|waiting COUNT");
        const QJsonDocument figures(diwan::measure(arguments[1], arguments[2].toInt()));
        std::cout << figures.toJson(QJsonDocument::Compact).toStdString() << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
