#include "services/imports/import_preview.h"

namespace diwan {

namespace {

PreviewCell previewOfCell(const Record& record, const Field& field)
{
    const QString text = record.text(field.name).left(200);
    Violations unreadable;
    PreviewCell cell{text};
    const auto take = [&cell](const auto& value) {
        if (value)
            cell.value = *value;
    };
    if (field.kind == Field::Kind::Amount)
        take(record.amount(field.name, unreadable));
    else if (field.kind == Field::Kind::Number)
        take(record.number(field.name, unreadable));
    else if (isDateKind(field.kind))
        take(record.date(field.name, unreadable));
    return cell;
}

void addFate(PreviewRow& row, const Record& record, const ImportPass& pass)
{
    const auto skipped = std::ranges::find(pass.leftOut, row.row, &SkippedRow::row);
    if (const auto bad = pass.badRows.find(row.row); bad != pass.badRows.end()) {
        row.fate = RowFate::Bad;
        for (const Violation& violation : bad->second) {
            row.cause += (row.cause.isEmpty() ? QString() : u" "_qs) + violation.message;
            for (const auto& [field, cell] : row.cells.asKeyValueRange())
                cell.isBad = cell.isBad || record.header(field) == violation.field;
        }
    } else if (skipped != pass.leftOut.end()) {
        row.fate = RowFate::Skipped;
        row.cause = skipped->reason;
    } else if (std::ranges::count(pass.duplicateRows, row.row) > 0) {
        row.fate = RowFate::Duplicate;
    }
}

} // namespace

void addToPreview(ImportPass& pass, const QList<Field>& fields, const std::vector<Record>& records)
{
    QList<PreviewRow>& preview = pass.report.preview;
    for (const Record& record : records) {
        const qsizetype room = (pass.badRows.contains(record.row()) ? 2 : 1) * ImportReport::firstRowsShown;
        if (preview.size() >= room)
            continue;
        PreviewRow& row = preview.emplace_back(PreviewRow{record.row()});
        for (const Field& field : fields) {
            if (record.has(field.name) && !field.isSecret)
                row.cells.insert(field.name, previewOfCell(record, field));
        }
        addFate(row, record, pass);
    }
}

} // namespace diwan
