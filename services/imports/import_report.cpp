#include "services/imports/import_report.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

void ImportReport::note(qint64 row, const QString& reason)
{
    if (notes.size() >= mostNotes)
        ++notesLeftOut;
    else
        notes.insert(std::ranges::upper_bound(notes, row, {}, &RowNote::row), {row, reason});
}

void ImportReport::countImported(QDate date, Currency currency)
{
    ++counts[currency];
    firstDate = imported == 0 ? date : std::min(firstDate, date);
    lastDate = imported == 0 ? date : std::max(lastDate, date);
    ++imported;
}

void ImportReport::countImported(QDate date, const Money& amount)
{
    if (amount.isNegative())
        debits.add(-amount);
    else
        totals.add(amount);
    countImported(date, amount.currency());
}

QJsonObject countsAsJson(const ImportReport& report)
{
    QJsonObject json;
    for (const auto& [currency, count] : report.counts)
        json.insert(currency.code(), count);
    return json;
}

QMap<QString, QString> parseMapping(const QStringList& pairs)
{
    Violations violations;
    QMap<QString, QString> mapping;
    for (const QString& pair : pairs) {
        const QString field = pair.section(u'=', 0, 0).trimmed();
        if (!pair.contains(u'=') || field.isEmpty())
            violations.add("map", pair, Text::tr("Write it as FIELD=HEADER, such as amount=Gross."));
        else if (mapping.contains(field))
            violations.add("map", pair, Text::tr("This field is mapped twice."));
        mapping.insert(field, pair.section(u'=', 1));
    }
    violations.throwIfAny();
    return mapping;
}

QString describeFormat(const FileLayout& layout)
{
    if (!isTable(layout.format))
        return Text::tr("Read as a bank's statement in %1.").arg(codeOf(layout.format).toUpper());
    const QString separator = layout.separator == u'\t' ? Text::tr("tab") : QString(layout.separator);
    QStringList sentences{layout.format == FileFormat::Xlsx
                              ? Text::tr("Read from the sheet \"%1\", with the decimal mark \"%2\" in its texts.")
                                    .arg(layout.sheet, QString(layout.decimalMark))
                              : Text::tr("Read as %1, with the separator \"%2\" and the decimal mark \"%3\".")
                                    .arg(layout.encoding, separator, QString(layout.decimalMark))};
    if (!layout.dateOrder.isEmpty())
        sentences += Text::tr("Dates are in the order %1.").arg(layout.dateOrder);
    return sentences.join(u' ');
}

QString describeLayout(const FileLayout& layout)
{
    QStringList columns;
    for (const auto& [field, header] : layout.columns.asKeyValueRange())
        columns += Text::tr("%1 from \"%2\"").arg(field, header);
    return isTable(layout.format) ? Text::tr("%1 Columns: %2.").arg(describeFormat(layout), columns.join(", "))
                                  : describeFormat(layout);
}

QString describeCounts(const ImportReport& report)
{
    QStringList sentences{Text::tr("Rows imported: %1 of %2.").arg(report.imported).arg(report.layout.rows)};
    QStringList amounts;
    for (const Money& amount : report.totals.amounts())
        amounts += amount.toStringWithCode();
    for (const Money& amount : report.debits.amounts())
        amounts += (-amount).toStringWithCode();
    if (!amounts.isEmpty())
        sentences += Text::tr("Total: %1.").arg(amounts.join(", "));
    for (const auto& [count, sentence] : {std::pair(report.duplicates, Text::tr("Already in the book: %1.")),
                                          {report.skipped, Text::tr("Skipped: %1.")},
                                          {report.rejected, Text::tr("Rejected: %1.")},
                                          {report.pending, Text::tr("Waiting for the gateway: %1.")}}) {
        if (count > 0)
            sentences += sentence.arg(count);
    }
    return sentences.join(u' ');
}

} // namespace diwan
