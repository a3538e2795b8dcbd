#include "services/oversight/policy_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation evictCache = declared("caches.evict");
constexpr Operation resetServiceBreaker = declared("breakers.reset");

} // namespace

bool OutsideServiceReport::isDown() const
{
    const BreakerStatus& breaker = status.breaker;
    return breaker.state == BreakerState::Open
           || (breaker.state == BreakerState::HalfOpen && (status.inFlight > 0 || breaker.failurePercent > 0));
}

PolicyService::PolicyService(Runtime& runtime, OperationChain& chain, Book& book, QList<AnyCache*> caches,
                             InUse services)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_caches(std::move(caches))
    , m_services(std::move(services))
{
}

PolicyReport PolicyService::report() const
{
    PolicyReport report{.operations = m_runtime.operations.read(), .services = outsideServices()};
    for (const AnyCache* cache : m_caches)
        report.caches += CacheReport{cache->name(), cache->spec(), cache->stats()};
    return report;
}

QList<OutsideServiceReport> PolicyService::outsideServices() const
{
    QList<OutsideServiceReport> services;
    const QMap<QString, CallPolicy*> inUse = m_services();
    for (const auto& [name, policy] : inUse.asKeyValueRange())
        services += OutsideServiceReport{name, policy->service(), policy->options(), policy->status()};
    return services;
}

Task<> PolicyService::evict(QString cache)
{
    const QJsonObject arguments{{"cache", cache}};
    return m_chain.run(evictCache, arguments, evictNow(std::move(cache)));
}

Task<> PolicyService::evictNow(QString cache)
{
    const auto found = std::ranges::find(std::as_const(m_caches), cache, &AnyCache::name);
    if (found == m_caches.cend())
        throw Error::refused("unknown-cache", Text::tr("There is no cache %1.").arg(cache));
    co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, evictCache.name, {{"cache", cache}}); });
    (*found)->evictAll();
}

Task<> PolicyService::resetBreaker(QString service)
{
    const QJsonObject arguments{{"service", service}};
    return m_chain.run(resetServiceBreaker, arguments, resetNow(std::move(service)));
}

Task<> PolicyService::resetNow(QString service)
{
    CallPolicy* policy = m_services().value(service);
    if (!policy)
        throw Error::refused("unknown-service", Text::tr("There is no outside service %1.").arg(service));
    co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, resetServiceBreaker.name, {{"service", service}}); });
    policy->resetBreaker();
}

QStringList policyCodes(Policies policies)
{
    static const QStringList inOrder{"trace", "access",  "metrics",    "validation", "cache",
                                     "retry", "breaker", "rate-limit", "bulkhead",   "time-limit"};
    QStringList passed;
    for (int bit = 0; bit < inOrder.size(); ++bit) {
        if (policies.testFlag(static_cast<Policy>(1 << bit)))
            passed += inOrder[bit];
    }
    return passed;
}

} // namespace diwan
