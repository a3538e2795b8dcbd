#include "ui/desk/import_preview_panel.h"

#include "models/formats/formats.h"
#include "ui/desk/column_picker.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

namespace {

struct PreviewText {
    QString operator()(const QString& text) const { return text.simplified(); }
    QString operator()(const Money& amount) const { return formatMoney(amount); }
    QString operator()(Decimal number) const { return formatDecimal(number); }
    QString operator()(QDate date) const { return formatDate(date); }
};

Cell fateCell(const PreviewRow& row)
{
    const std::array<Cell, codes<RowFate>.size()> cells{
        Cell{ImportPreviewPanel::tr("New"), Tone::Success}, Cell{ImportPreviewPanel::tr("In the book")},
        Cell{ImportPreviewPanel::tr("Skipped"), Tone::Warning, row.cause},
        Cell{ImportPreviewPanel::tr("Bad"), Tone::Error, row.cause}};
    return cells.at(size_t(row.fate));
}

Column<PreviewRow> previewColumn(const Field& field, const QString& header)
{
    const QString title = ColumnPicker::fieldTitle(field.name);
    const bool isSame = header == field.name || header.contains(title, Qt::CaseInsensitive);
    const bool isNumber = field.kind == Field::Kind::Amount || field.kind == Field::Kind::Number;
    const auto cell = [name = field.name](const PreviewRow& row) {
        const PreviewCell read = row.cells.value(name);
        return Cell(std::visit(PreviewText(), read.value), read.isBad ? Tone::Error : Tone::Neutral,
                    read.isBad ? row.cause : QString());
    };
    return {isSame ? title : ImportPreviewPanel::tr("%1 (%2)").arg(title, header.left(24)),
            cell,
            {},
            isNumber ? CellKind::Amount : CellKind::Text};
}

} // namespace

ImportPreviewPanel::ImportPreviewPanel(Caller& caller, QList<Field> fields)
    : m_caller(caller)
    , m_fields(std::move(fields))
    , m_column(makeColumn({m_detected, m_message, m_cause}, space::tight))
{
    setObjectName("previewPanel");
    m_detected->setObjectName("detected");
    m_cause->setObjectName("rowCause");
    setLayout(m_column);
}

void ImportPreviewPanel::showMessage(const EmptyMessage& message)
{
    delete std::exchange(m_table, nullptr);
    m_detected->hide();
    m_cause->hide();
    m_message->setMessage(message);
    m_message->show();
}

void ImportPreviewPanel::showReport(const ImportReport& report)
{
    showMessage({});
    m_message->hide();
    QList<PreviewRow> rows = report.preview;
    std::ranges::sort(rows, {}, [](const PreviewRow& row) { return std::pair(row.fate != RowFate::Bad, row.row); });
    const auto number = [](const PreviewRow& row) { return QString::number(row.row); };
    QList<Column<PreviewRow>> columns{{tr("Row"), number, {}, CellKind::Amount},
                                      {tr("Result"), fateCell, {}, CellKind::Status}};
    for (const Field& field : std::as_const(m_fields)) {
        const auto saysAnything = [&field](const PreviewRow& row) {
            const PreviewCell cell = row.cells.value(field.name);
            // An amount shows its currency.
            return cell.isBad
                   || (field.kind != Field::Kind::Currency && !std::visit(PreviewText(), cell.value).isEmpty());
        };
        if (std::ranges::any_of(rows, saysAnything))
            columns += previewColumn(field, report.layout.columns.value(field.name));
    }
    auto* table = new PagedTable(m_caller, TableSpec<PreviewRow>{.name = "previewTable",
                                                                 .accessibleName = tr("Preview"),
                                                                 .columns = columns,
                                                                 .key = number,
                                                                 .rows = [rows] { return rows; },
                                                                 .empty = {Icon::Import, tr("The file has no rows")}});
    table->onCurrent([this](const PreviewRow* row) {
        m_cause->setText(row ? tr("Row %1: %2").arg(QString::number(row->row), row->cause) : QString());
        m_cause->setTone(row && row->fate == RowFate::Bad ? Tone::Error : Tone::Neutral);
        m_cause->setVisible(row && !row->cause.isEmpty());
    });
    if (!rows.isEmpty() && rows.first().fate == RowFate::Bad)
        table->selectFirstRowByDefault();
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_column->insertWidget(1, m_table = table, 1);
    table->show();
    table->reload();

    QStringList sentences{describeFormat(report.layout)};
    if (rows.size() < report.layout.rows)
        sentences += tr("Shown: %1 of %2 rows.").arg(formatCount(rows.size()), formatCount(report.layout.rows));
    m_detected->setText(sentences.join(u' '));
    m_detected->show();
}

} // namespace diwan
