#include "services/monitoring/actuator/health.h"

#include "services/monitoring/alerts/alerts.h"
#include "services/oversight/policy_service.h"
#include "services/runtime/runtime.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QStorageInfo>

namespace diwan {

namespace {

QJsonObject healthComponent(bool isUp, const QJsonObject& details)
{
    return {{"status", isUp ? u"UP"_qs : u"DOWN"_qs}, {"details", details}};
}

QJsonObject bookHealth(const Book& book)
{
    const bool isShared = book.location().isShared();
    QJsonObject details{{"database", isShared ? u"PostgreSQL"_qs : u"SQLite"_qs}};
    // To open a file that has gone would make an empty one in its place, and a lost server would be waited for.
    if (isShared ? !book.store().link().isUp : !QFileInfo::exists(book.path())) {
        details.insert("error", isShared ? QString(noConnectionCode) : u"no-book"_qs);
        return healthComponent(false, details);
    }
    try {
        book.readNow([](const Reader& reader) { Book::revision(reader); });
    } catch (const Error& error) {
        details.insert("error", error.code());
    }
    return healthComponent(!details.contains("error"), details);
}

QJsonObject diskHealth(const Book& book)
{
    constexpr qint64 leastBytes = qint64{10} << 20;
    const QStorageInfo disk(QFileInfo(book.path()).absolutePath());
    return healthComponent(disk.bytesAvailable() >= leastBytes,
                           {{"total", disk.bytesTotal()}, {"free", disk.bytesAvailable()}, {"threshold", leastBytes}});
}

QJsonObject executorsHealth(Runtime& runtime, const QList<Alert>& alerts)
{
    QJsonObject details;
    bool isAnyStalled = false;
    for (Executor* executor : runtime.executors()) {
        const bool isStalled = std::ranges::any_of(alerts, [executor](const Alert& alert) {
            return alert.kind == AlertKind::StalledPool && alert.subject == executor->name();
        });
        isAnyStalled |= isStalled;
        const ExecutorMeters& meters = executor->meters();
        details.insert(executor->name(), QJsonObject{{"stalled", isStalled},
                                                     {"poolSize", meters.poolSize.value()},
                                                     {"active", meters.active.value()},
                                                     {"queued", meters.queued.value()},
                                                     {"suspended", meters.suspended.value()}});
    }
    return healthComponent(!isAnyStalled, details);
}

/// Never DOWN: a restart would not mend someone else's outage, and cash and transfers can still be taken.
QJsonObject breakersHealth(const PolicyService& policies)
{
    const QStringList statuses{"UP", "CIRCUIT_OPEN", "CIRCUIT_HALF_OPEN"};
    QJsonObject details;
    for (const OutsideServiceReport& service : policies.outsideServices())
        details.insert(service.name, QJsonObject{{"status", statuses.at(int(service.status.breaker.state))}});
    return healthComponent(true, details);
}

QJsonObject alertsHealth(const QList<Alert>& alerts)
{
    QJsonArray active;
    for (const Alert& alert : alerts) {
        active += QJsonObject{{"kind", codeOf(alert.kind)},
                              {"subject", alert.subject},
                              {"severity", codeOf(alert.severity)},
                              {"since", alert.since.toUTC().toString(Qt::ISODate)},
                              {"headline", alert.headline}};
    }
    return healthComponent(true, {{"active", active}});
}

} // namespace

QJsonObject readHealth(const Services& services, const Book& book)
{
    const QList<Alert> alerts = services.alerts.active();
    const QJsonObject components{{"alerts", alertsHealth(alerts)},
                                 {"circuitBreakers", breakersHealth(services.policies)},
                                 {"db", bookHealth(book)},
                                 {"diskSpace", diskHealth(book)},
                                 {"executors", executorsHealth(services.runtime, alerts)}};
    const bool isAnyDown = std::any_of(components.begin(), components.end(),
                                       [](const QJsonValue& component) { return component["status"] == "DOWN"; });
    return {{"status", isAnyDown ? u"DOWN"_qs : u"UP"_qs}, {"components", components}};
}

} // namespace diwan
