#include "services/imports/import_checkpoint.h"

#include "models/calendar/dates.h"

#include <QFileInfo>

namespace diwan {

namespace {

Totals totalsFromJson(const QJsonObject& json)
{
    Totals totals;
    for (const QString& code : json.keys())
        totals.add(Money::parse(json[code].toString(), Currency::parse(code)));
    return totals;
}

} // namespace

QJsonObject readingAsJson(const ReadOptions& reading)
{
    QJsonObject mapping;
    for (const auto& [field, header] : reading.mapping.asKeyValueRange())
        mapping.insert(field, header);
    return {{"map", mapping},
            {"currency", reading.currency},
            {"date_order", reading.dateOrder},
            {"decimal_mark", reading.decimalMark},
            {"encoding", reading.encoding},
            {"sheet", reading.sheet}};
}

ReadOptions readingFromJson(const QJsonObject& json)
{
    QMap<QString, QString> mapping;
    const QJsonObject mapped = json["map"].toObject();
    for (const QString& field : mapped.keys())
        mapping.insert(field, mapped[field].toString());
    return {.mapping = mapping,
            .currency = json["currency"].toString(),
            .dateOrder = json["date_order"].toString(),
            .decimalMark = json["decimal_mark"].toString(),
            .encoding = json["encoding"].toString(),
            .sheet = json["sheet"].toString()};
}

QJsonObject optionsOfImport(const ImportRequest& request)
{
    const auto absolute = [](const QString& path) {
        return path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    };
    return {{"path", absolute(request.path)},
            {"reading", readingAsJson(request.reading)},
            {"matches", request.matches},
            {"rejects", absolute(request.rejectsPath)},
            {"skip_bad_rows", request.skipsBadRows},
            {"skip_limit", request.skipLimit},
            {"save_mapping", request.saveMappingAs}};
}

ImportRequest requestToResume(const JobRecord& job)
{
    const auto text = [&job](const char* key) { return job.options[QLatin1String(key)].toString(); };
    return {.path = text("path"),
            .reading = readingFromJson(job.options["reading"].toObject()),
            .matches = text("matches"),
            .rejectsPath = text("rejects"),
            .skipsBadRows = job.options["skip_bad_rows"].toBool(),
            .skipLimit = text("skip_limit"),
            .previewed = job.parameters["fingerprint"].toString(),
            .saveMappingAs = text("save_mapping"),
            .resumes = job.id};
}

QJsonObject countsOfImport(const ImportReport& report)
{
    QJsonObject counts{{"imported", report.imported},
                       {"duplicates", report.duplicates},
                       {"skipped", report.skipped},
                       {"rejected", report.rejected},
                       {"pending", report.pending}};
    if (!report.totals.isEmpty())
        counts.insert("totals", report.totals.toJson());
    if (!report.debits.isEmpty())
        counts.insert("debits", report.debits.toJson());
    if (report.imported > 0) {
        counts.insert("counts", countsAsJson(report));
        counts.insert("first_date", isoText(report.firstDate));
        counts.insert("last_date", isoText(report.lastDate));
    }
    return counts;
}

void restoreCounts(ImportReport& report, const QJsonObject& counts)
{
    report.imported = counts["imported"].toInteger();
    report.duplicates = counts["duplicates"].toInteger();
    report.skipped = counts["skipped"].toInteger();
    report.rejected = counts["rejected"].toInteger();
    report.pending = counts["pending"].toInteger();
    report.firstDate = QDate::fromString(counts["first_date"].toString(), Qt::ISODate);
    report.lastDate = QDate::fromString(counts["last_date"].toString(), Qt::ISODate);
    report.totals = totalsFromJson(counts["totals"].toObject());
    report.debits = totalsFromJson(counts["debits"].toObject());
    report.counts.clear();
    const QJsonObject byCurrency = counts["counts"].toObject();
    for (const QString& code : byCurrency.keys())
        report.counts.emplace(Currency::parse(code), byCurrency[code].toInteger());
}

} // namespace diwan
