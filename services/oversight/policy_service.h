// What the operations, caches and breakers of this process are doing, and the two ways to step in. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/policies/any_cache.h"
#include "services/policies/call_policy.h"

namespace diwan {

struct CacheReport {
    QString name;
    CacheSpec spec;
    CacheStats stats;
};

struct OutsideServiceReport {
    QString name; ///< As in the settings.
    QString title;
    CallPolicyOptions options;
    CallPolicyStatus status;

    /// Its breaker is open. A trial that is under way, or has failed, is no sign that the service is back.
    [[nodiscard]] bool isDown() const;
};

struct PolicyReport {
    QMap<QString, OperationTiming> operations; ///< Those called since the book was opened.
    QList<CacheReport> caches;
    QList<OutsideServiceReport> services;
};

class PolicyService {
public:
    /// The policies of the services that are set up at the moment, by name.
    using InUse = std::function<QMap<QString, CallPolicy*>()>;

    PolicyService(Runtime& runtime, OperationChain& chain, Book& book, QList<AnyCache*> caches, InUse services);

    /// It reads only counters, so it works while every executor is stuck, and the window's thread may call it.
    [[nodiscard]] PolicyReport report() const;
    /// That part of the report: the services that the book has set up.
    [[nodiscard]] QList<OutsideServiceReport> outsideServices() const;

    Task<> evict(QString cache);
    Task<> resetBreaker(QString service);

private:
    Task<> evictNow(QString cache);
    Task<> resetNow(QString service);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    QList<AnyCache*> m_caches;
    InUse m_services;
};

/// From the outermost to the innermost: "trace", "access", … "time-limit".
QStringList policyCodes(Policies policies);

} // namespace diwan
