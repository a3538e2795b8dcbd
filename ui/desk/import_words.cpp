#include "ui/desk/import_words.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "ui/desk/column_picker.h"
#include "ui/widgets/paged_table.h"

#include <QDialog>

namespace diwan {

namespace {

void openNotes(const QList<RowNote>& notes, Caller& caller, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    const QString title = ImportWords::tr("Notes on the file");
    nameControl(dialog, "notesDialog", title);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    const auto rowOf = [](const RowNote& note) { return QString::number(note.row); };
    auto* table = new PagedTable(
        caller, TableSpec<RowNote>{
                    .name = "notes",
                    .accessibleName = title,
                    .columns = {{ImportWords::tr("Row"), rowOf, {}, CellKind::Amount},
                                {ImportWords::tr("Note"), &RowNote::reason, {}, CellKind::Text, ColumnWidth::Stretch}},
                    .rows = [notes] { return notes; }});
    QVBoxLayout* column = makeColumn({new Label(title, TextRole::Title), table}, space::medium);
    column->setStretchFactor(table, 1);
    column->addLayout(makeRow(
        {nullptr, makeButton({"closeNotes", ImportWords::tr("Close"), Icon::None, [dialog] { dialog->accept(); }})}));
    column->setContentsMargins(space::large, space::large, space::large, space::large);
    dialog->setLayout(column);
    dialog->resize(900, 520);
    dialog->open();
    table->reload();
}

} // namespace

QString ImportWords::outcome(const ImportReport& report)
{
    const QString rows = tr("%Ln rows", nullptr, forPlural(report.layout.rows));
    QString sentence = (report.isDryRun ? tr("Will import %1 of %2") : tr("Imported %1 of %2"))
                           .arg(formatCount(report.imported), rows);
    if (report.statements > 0 && report.imported > 0)
        sentence =
            tr("%1, for %2 in and %3 out").arg(sentence, formatTotals(report.totals), formatTotals(report.debits));
    else if (!report.totals.isEmpty())
        sentence = tr("%1, for %2").arg(sentence, formatTotals(report.totals));
    if (report.firstDate != report.lastDate)
        sentence = tr("%1, from %2 to %3").arg(sentence, formatDate(report.firstDate), formatDate(report.lastDate));
    else if (report.firstDate.isValid())
        sentence = tr("%1, dated %2").arg(sentence, formatDate(report.firstDate));

    QStringList sentences{tr("%1.").arg(sentence)};
    if (report.resumedAfter)
        sentences.prepend(tr("Resumed job %1.").arg(report.job.value));
    if (report.counts.size() > 1) {
        QStringList counts;
        for (const auto& [currency, count] : report.counts)
            counts += tr("%1 in %2").arg(formatCount(count), currency.code());
        sentences += tr("Rows: %1.").arg(counts.join(u" · "_qs));
    }
    const auto mention = [&sentences](qint64 count, const QString& text) {
        if (count > 0)
            sentences += text.arg(formatCount(count));
    };
    mention(report.duplicates, tr("Already in the book: %1."));
    mention(report.skipped, tr("Skipped: %1."));
    mention(report.rejected, tr("Rejected: %1."));
    mention(report.pending, tr("Waiting for the gateway: %1."));
    constexpr qsizetype mostWarnings = 4;
    QStringList warnings = report.warnings.mid(0, mostWarnings);
    if (report.warnings.size() > mostWarnings)
        warnings += tr("And %1 more.").arg(report.warnings.size() - mostWarnings);
    return (QStringList{sentences.join(u' ')} + warnings).join(u'\n');
}

Error ImportWords::forForm(const Error& error)
{
    if (error.code() == "missing-column" || error.code() == "ambiguous-column") {
        const QString field = ColumnPicker::fieldTitle(error.violations().value(0).field);
        return Error::refused(error.code(),
                              tr("The headers do not show which column is %1. Choose it below.").arg(field));
    }
    const QMap<QString, QString> questions{
        {"ambiguous-date-order", tr("The file's dates can be read in two ways. Choose their order below.")},
        {"ambiguous-decimal-mark", tr("The file's numbers can be read in two ways. Choose the decimal mark below.")},
        {"swapped-dates", tr("A spreadsheet seems to have swapped day and month in some dates. Import the file that it "
                             "opened. If these dates are right, choose the order of the others below.")},
        {"ambiguous-sheet", tr("More than one sheet has such a table. Choose the sheet below.")},
        {"unknown-column", tr("The file lacks a column that the saved mapping names. Choose it below.")},
        {"matches", tr("Some rows look like those of an earlier file. Choose below what they are.")}};
    return Error::refused(error.code(), questions.value(error.code(), error.summary()), error.violations().mid(0, 2));
}

Action ImportWords::showNotes(const QList<RowNote>& notes, Caller& caller, QWidget* parent)
{
    if (notes.isEmpty())
        return {};
    return {"showNotes", tr("Notes (%1)").arg(formatCount(notes.size())), Icon::None,
            [notes, &caller, parent] { openNotes(notes, caller, parent); }};
}

QList<RowNote> ImportWords::notesOf(const Error& error)
{
    QList<RowNote> notes;
    for (Violation violation : error.violations()) {
        if (const qint64 row = std::exchange(violation.row, 0); row != 0)
            notes += RowNote{row, violation.describe()};
    }
    return notes;
}

} // namespace diwan
