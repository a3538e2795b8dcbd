#include "services/monitoring/actuator/meter_formats.h"

#include <QJsonArray>
#include <QLocale>

#include <set>
#include <span>

namespace diwan {

namespace {

using MeterType = MeterFamily::Type;

/// Actuator's reply has no place for a timer's percentiles, so Micrometer gives them a gauge of their own.
QList<Meter> withPercentileGauges(const QList<Meter>& meters)
{
    QList<Meter> all = meters;
    for (const Meter& timer : meters) {
        for (const auto& [quantile, seconds] : timer.quantiles.asKeyValueRange()) {
            Meter percentile{timer.family, timer.tags, seconds};
            percentile.family.type = MeterType::Gauge;
            percentile.family.name += ".percentile";
            percentile.tags.insert("phi", quantile);
            all += percentile;
        }
    }
    return all;
}

QJsonArray measurementsOf(const Meter& meter)
{
    const auto measurement = [](const QString& statistic, double value) {
        return QJsonObject{{"statistic", statistic}, {"value", value}};
    };
    if (meter.family.type == MeterType::Timer) {
        return {measurement("COUNT", meter.value), measurement("TOTAL_TIME", meter.total),
                measurement("MAX", meter.longest)};
    }
    return {measurement(meter.family.type == MeterType::Counter ? u"COUNT"_qs : u"VALUE"_qs, meter.value)};
}

QJsonArray jsonArrayOf(const std::set<QString>& texts)
{
    return QJsonArray::fromStringList({texts.begin(), texts.end()});
}

QString prometheusLine(const QString& name, const Tags& tags, double value)
{
    QStringList labels;
    for (const auto& [tag, text] : tags.asKeyValueRange())
        labels += tag + "=\"" + QString(text).replace(u'\\', "\\\\").replace(u'"', "\\\"").replace(u'\n', "\\n") + u'"';
    return name + (labels.isEmpty() ? QString() : u'{' + labels.join(u',') + u'}') + u' '
           + QString::number(value, 'f', QLocale::FloatingPointShortest) + u'\n';
}

QString prometheusFamily(std::span<const Meter> meters)
{
    const MeterFamily& family = meters.front().family;
    const auto heading = [&family](const QString& name, const QString& type) {
        return QString("# HELP %1 %2\n# TYPE %1 %3\n").arg(name, family.description, type);
    };
    QString name = QString(family.name).replace(u'.', u'_');
    if (!family.unit.isEmpty())
        name += u'_' + family.unit;
    if (family.type == MeterType::Counter)
        name += "_total";
    if (family.type != MeterType::Timer) {
        QString text = heading(name, family.type == MeterType::Counter ? u"counter"_qs : u"gauge"_qs);
        for (const Meter& meter : meters)
            text += prometheusLine(name, meter.tags, meter.value);
        return text;
    }

    QString summary = heading(name, "summary");
    QString longest = heading(name + "_max", "gauge");
    for (const Meter& timer : meters) {
        for (const auto& [quantile, seconds] : timer.quantiles.asKeyValueRange()) {
            Tags tags = timer.tags;
            tags.insert("quantile", quantile);
            summary += prometheusLine(name, tags, seconds);
        }
        summary += prometheusLine(name + "_count", timer.tags, timer.value);
        summary += prometheusLine(name + "_sum", timer.tags, timer.total);
        longest += prometheusLine(name + "_max", timer.tags, timer.longest);
    }
    return summary + longest;
}

} // namespace

QJsonObject meterNamesJson(const QList<Meter>& meters)
{
    std::set<QString> names;
    for (const Meter& meter : withPercentileGauges(meters))
        names.insert(meter.family.name);
    return {{"names", jsonArrayOf(names)}};
}

std::optional<QJsonObject> meterJson(const QList<Meter>& meters, const QString& name,
                                     const QList<std::pair<QString, QString>>& tags)
{
    QList<Meter> matching = withPercentileGauges(meters);
    matching.removeIf([&](const Meter& meter) {
        return meter.family.name != name || std::ranges::any_of(tags, [&meter](const auto& tag) {
                   return !meter.tags.contains(tag.first) || meter.tags[tag.first] != tag.second;
               });
    });
    if (matching.isEmpty())
        return std::nullopt;

    Meter sum{matching.first().family};
    std::map<QString, std::set<QString>> valuesByTag;
    for (const Meter& meter : std::as_const(matching)) {
        sum.value += meter.value;
        sum.total += meter.total;
        sum.longest = std::max(sum.longest, meter.longest);
        for (const auto& [tag, value] : meter.tags.asKeyValueRange())
            valuesByTag[tag].insert(value);
    }
    for (const auto& tag : tags)
        valuesByTag.erase(tag.first);
    QJsonArray availableTags;
    for (const auto& [tag, values] : valuesByTag)
        availableTags += QJsonObject{{"tag", tag}, {"values", jsonArrayOf(values)}};
    return QJsonObject{{"name", name},
                       {"description", sum.family.description},
                       {"baseUnit", sum.family.unit.isEmpty() ? QJsonValue() : sum.family.unit},
                       {"measurements", measurementsOf(sum)},
                       {"availableTags", availableTags}};
}

QByteArray prometheusText(const QList<Meter>& meters)
{
    QString text;
    for (auto first = meters.begin(); first != meters.end();) {
        const auto end = std::find_if(first, meters.end(),
                                      [first](const Meter& next) { return next.family.name != first->family.name; });
        text += prometheusFamily({&*first, size_t(end - first)});
        first = end;
    }
    return text.toUtf8();
}

} // namespace diwan
