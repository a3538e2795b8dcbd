#include "services/imports/row_importer.h"

#include "models/calendar/dates.h"
#include "models/language/language.h"

namespace diwan {

void ImportPass::reject(const Record& record, const QString& field, const QString& cause)
{
    badRows[record.row()] += Violation{record.header(field), record.text(field), cause};
}

void ImportPass::countDuplicate(qint64 row)
{
    ++report.duplicates;
    duplicateRows.push_back(row);
}

void ImportPass::skip(qint64 row, const QString& reason, const QString& plainReason)
{
    ++report.skipped;
    report.note(row, reason);
    leftOut += SkippedRow{row, plainReason.isEmpty() ? reason : plainReason};
}

std::optional<QDate> ImportPass::readDate(const Record& record, Violations& violations) const
{
    if (!record.has("date"))
        return today;
    const auto date = record.date("date", violations);
    if (!date)
        return std::nullopt;
    return readCell(record, "date", violations, [&](const QString&) { return requireNotFuture(*date, today); });
}

Field dateField(Field::Kind kind, Field::Need need, const QStringList& surestHeaders)
{
    return {"date", kind, need,
            surestHeaders + QStringList{"day", u"التاريخ"_qs, u"تاريخ"_qs, "tanggal", "tgl", "tarikh"}};
}

Field currencyField()
{
    return {"currency",
            Field::Kind::Currency,
            Field::Need::Optional,
            {"currency code", "donation currency", "donation currencies", "currencies", "ccy", u"العملة"_qs, u"عملة"_qs,
             "mata uang", "mata wang", "valuta", "devise", "monnaie", "monn", "moneda", "divisa", u"währung"_qs,
             "waehrung"}};
}

Field languageField()
{
    return {"language",
            Field::Kind::Text,
            Field::Need::Optional,
            {"preferred language", "donor language", "customer language", u"اللغة"_qs, "bahasa"}};
}

QString languageIn(const Record& record)
{
    const std::optional<Language> language =
        record.has("language") ? languageNamed(record.text("language")) : std::nullopt;
    return language ? codeOf(*language) : QString();
}

} // namespace diwan
