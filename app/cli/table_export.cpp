#include "app/cli/table_export.h"

#include "models/errors/text.h"
#include "services/exports/table_export_service.h"

#include <QRegularExpression>

namespace diwan {

namespace {

TableCell exportedCell(const ReportColumn& column, const QJsonValue& value)
{
    static const QRegularExpression number(R"(\A-?[0-9]{1,14}(\.[0-9]{1,4})?\z)");
    // By the column, so that no name or note becomes a date by looking like one.
    static const QRegularExpression keyOfDates(R"((\A|_)(date|due|day|from|to|began|next)\z)");
    if (value.isDouble() && value.toDouble() == double(value.toInteger()))
        return value.toInteger();
    QString text = value.isDouble() ? value.toVariant().toString() : reportText(value);
    if (column.align == ReportColumn::Align::End && number.match(text).hasMatch())
        return FixedNumber::parse(text);
    if (text.size() == 10 && keyOfDates.match(column.key).hasMatch()) {
        if (const QDate date = QDate::fromString(text, Qt::ISODate); date.isValid())
            return date;
    }
    return text;
}

} // namespace

void offerExport(CommandSyntax& syntax)
{
    static const QStringList verbs{"list",      "report", "accounts",      "mappings",  "balances",
                                   "portfolio", "quote",  "anniversaries", "unsettled", "duplicates"};
    // These have an export of their own, which is more than the printed table.
    static const QStringList withOwn{"donations list", "ledger journal", "ledger statement"};
    const bool lists = std::ranges::count(syntax.parameters, u"--limit"_qs, &Parameter::name) > 0
                       || (syntax.words.size() > 1 && verbs.contains(syntax.words.last()));
    if (lists && !withOwn.contains(syntax.words.join(u' ')))
        syntax.parameters +=
            Parameter{"--export", "FILE", Text::tr("Save the table as .csv or .xlsx, and do not print it")};
}

qint64 exportTable(Invocation& call, const QList<ReportColumn>& columns, const ReportRows::Source& source)
{
    // A few lists need no book, and then have no audit log to tell.
    const Services* services = call.hasBook() ? &call.services() : nullptr;
    const QString table = call.arguments().words.join(u'.');
    TableFile file(call["--export"], services ? services->bookPath : QString());
    QList<TableHeading> headings;
    for (const ReportColumn& column : columns)
        headings += TableHeading{column.title, 18};
    file.begin(table, headings);
    source([&](const QJsonObject& json) {
        TableRow row;
        for (const ReportColumn& column : columns)
            row.push_back(exportedCell(column, json[column.key]));
        file.add(row);
    });
    if (services)
        call.await(services->tableExports.record(table, file.rows()));
    file.commit();
    return file.rows();
}

} // namespace diwan
