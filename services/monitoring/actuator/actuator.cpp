#include "services/monitoring/actuator/actuator.h"

#include "services/monitoring/actuator/health.h"
#include "services/monitoring/actuator/java_dump.h"
#include "services/monitoring/actuator/meter_formats.h"
#include "services/oversight/policy_service.h"

#include <QCoreApplication>
#include <QThread>
#include <QUrlQuery>

#include <sodium.h>

namespace diwan {

namespace {

constexpr QLatin1String healthPath("/actuator/health");
constexpr QLatin1String metricsPath("/actuator/metrics");

HttpReply notFound()
{
    return HttpReply::error(404, "There is nothing of that name. /actuator lists the endpoints.");
}

HttpReply healthReply(const QJsonObject& health)
{
    return HttpReply::json(health, health["status"] == "UP" ? 200 : 503);
}

HttpReply linksReply(const QUrl& url)
{
    const QMap<QString, QString> paths{{"self", ""},
                                       {"caches", "/caches"},
                                       {"health", "/health"},
                                       {"health-path", "/health/{*path}"},
                                       {"info", "/info"},
                                       {"metrics", "/metrics"},
                                       {"metrics-requiredMetricName", "/metrics/{requiredMetricName}"},
                                       {"prometheus", "/prometheus"},
                                       {"threaddump", "/threaddump"}};
    QJsonObject links;
    for (const auto& [name, path] : paths.asKeyValueRange()) {
        links.insert(name, QJsonObject{{"href", QString("http://%1/actuator%2").arg(url.authority(), path)},
                                       {"templated", path.contains(u'{')}});
    }
    return HttpReply::json({{"_links", links}});
}

HttpReply infoReply()
{
    return HttpReply::json(
        {{"build", QJsonObject{{"name", "diwan"}, {"version", QCoreApplication::applicationVersion()}}},
         {"process", QJsonObject{{"pid", QCoreApplication::applicationPid()}, {"cpus", QThread::idealThreadCount()}}}});
}

} // namespace

Actuator::Actuator(const Services& services, const Book& book, QByteArray token)
    : m_services(services)
    , m_book(book)
    , m_token(std::move(token))
    , m_meters(services)
{
}

HttpReply Actuator::answer(const HttpRequest& request)
{
    const QString path = request.url.adjusted(QUrl::StripTrailingSlash).path();
    if (isAuthorized(request))
        return route(request, path);
    if (path == healthPath && request.authorization.isEmpty())
        return healthReply({{"status", readHealth(m_services, m_book).value("status")}});
    return HttpReply::error(401, "Send the monitoring token as \"Authorization: Bearer TOKEN\".");
}

bool Actuator::isAuthorized(const HttpRequest& request) const
{
    const QByteArray scheme = "bearer ";
    const QByteArray given = request.authorization.mid(scheme.size()).trimmed();
    return request.authorization.left(scheme.size()).toLower() == scheme && !m_token.isEmpty()
           && given.size() == m_token.size() && sodium_memcmp(given.data(), m_token.data(), given.size()) == 0;
}

HttpReply Actuator::route(const HttpRequest& request, const QString& path)
{
    if (path == "/actuator")
        return linksReply(request.url);
    if (path == healthPath)
        return healthReply(readHealth(m_services, m_book));
    if (path.startsWith(healthPath + u'/')) {
        const QJsonValue component = readHealth(m_services, m_book).value("components")[path.section(u'/', 3)];
        return component.isObject() ? healthReply(component.toObject()) : notFound();
    }
    if (path == "/actuator/info")
        return infoReply();
    if (path == metricsPath)
        return HttpReply::json(meterNamesJson(m_meters.read()));
    if (path.startsWith(metricsPath + u'/'))
        return metric(path.section(u'/', 3), request.url);
    if (path == "/actuator/prometheus")
        return {200, "text/plain; version=0.0.4; charset=utf-8", prometheusText(m_meters.read())};
    if (path == "/actuator/caches")
        return caches();
    if (path == "/actuator/threaddump")
        return threadDump(request.accept);
    return notFound();
}

HttpReply Actuator::metric(const QString& name, const QUrl& url)
{
    QList<std::pair<QString, QString>> tags;
    for (const QString& list : QUrlQuery(url).allQueryItemValues("tag", QUrl::FullyDecoded)) {
        for (const QString& tag : list.split(u',')) {
            if (!tag.contains(u':'))
                return HttpReply::error(400, "Write each tag as KEY:VALUE.");
            tags.emplace_back(tag.section(u':', 0, 0), tag.section(u':', 1));
        }
    }
    const std::optional<QJsonObject> sum = meterJson(m_meters.read(), name, tags);
    return sum ? HttpReply::json(*sum) : HttpReply::error(404, "No meter has that name and those tags.");
}

HttpReply Actuator::caches() const
{
    QJsonObject caches;
    for (const CacheReport& cache : m_services.policies.report().caches)
        caches.insert(cache.name, QJsonObject{{"target", "diwan::Cache"}});
    return HttpReply::json({{"cacheManagers", QJsonObject{{"diwan", QJsonObject{{"caches", caches}}}}}});
}

HttpReply Actuator::threadDump(const QByteArray& accept) const
{
    const ThreadDump dump = takeThreadDump(m_services.runtime);
    if (accept.contains("text/plain") && !accept.contains("json"))
        return {200, "text/plain; charset=utf-8", javaDumpText(dump).toUtf8()};
    return HttpReply::json(javaDumpJson(dump));
}

} // namespace diwan
