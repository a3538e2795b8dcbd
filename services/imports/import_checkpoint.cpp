#include "services/imports/import_checkpoint.h"

#include "models/calendar/dates.h"

#include <QFileInfo>

namespace diwan {

QJsonObject optionsOfImport(const ImportRequest& request)
{
    const auto absolute = [](const QString& path) {
        return path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    };
    QJsonObject mapping;
    for (const auto& [field, header] : request.reading.mapping.asKeyValueRange())
        mapping.insert(field, header);
    return {{"path", absolute(request.path)},
            {"map", mapping},
            {"currency", request.reading.currency},
            {"date_order", request.reading.dateOrder},
            {"decimal_mark", request.reading.decimalMark},
            {"encoding", request.reading.encoding},
            {"matches", request.matches},
            {"rejects", absolute(request.rejectsPath)},
            {"skip_bad_rows", request.skipsBadRows},
            {"skip_limit", request.skipLimit}};
}

ImportRequest requestToResume(const JobRecord& job)
{
    const auto text = [&job](const char* key) { return job.options[QLatin1String(key)].toString(); };
    QMap<QString, QString> mapping;
    const QJsonObject mapped = job.options["map"].toObject();
    for (const QString& field : mapped.keys())
        mapping.insert(field, mapped[field].toString());
    return {.path = text("path"),
            .reading = {.mapping = mapping,
                        .currency = text("currency"),
                        .dateOrder = text("date_order"),
                        .decimalMark = text("decimal_mark"),
                        .encoding = text("encoding")},
            .matches = text("matches"),
            .rejectsPath = text("rejects"),
            .skipsBadRows = job.options["skip_bad_rows"].toBool(),
            .skipLimit = text("skip_limit"),
            .previewed = job.parameters["fingerprint"].toString(),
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
    if (report.imported > 0) {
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
    report.totals = {};
    const QJsonObject totals = counts["totals"].toObject();
    for (const QString& code : totals.keys())
        report.totals.add(Money::parse(totals[code].toString(), Currency::parse(code)));
}

} // namespace diwan
