#include "services/files/balance_rows.h"

#include "services/files/cell_text.h"

namespace diwan {

namespace {

bool mayDescribePayment(const QStringList& cells)
{
    static const QStringList words = foldedWords(u"final new previous initial");
    return std::ranges::any_of(cells, [](const QString& cell) {
        return balanceLabelOf(bareText(cell)) != BalanceLabel::None && words.contains(foldedWords(cell).first());
    });
}

WrittenNumber numberOfField(const RecordFormat& format, const FileRow& row, const QString& field)
{
    return format.columns.contains(field) ? format.columns[field].numberIn(row) : WrittenNumber();
}

// A customer may call a payment "Balance" or "Final balance", or give any such words as its reference. It is then
// dated, and moves the account, as any other entry does.
bool isPayment(const RecordFormat& format, const FileRow& row, QStringView label)
{
    const auto isDated = [&row](const MappedColumn& column) { return !cellAt(row.cells, column.index).isEmpty(); };
    const WrittenNumber balance = numberOfField(format, row, "balance");
    bool moves = false;
    bool repeatsBalance = false;
    for (const QString& field : QStringList{"amount", "debit", "credit"}) {
        if (const WrittenNumber number = numberOfField(format, row, field); number.isNumber()) {
            moves = true;
            repeatsBalance =
                repeatsBalance || (number.withPoint == balance.withPoint && number.withComma == balance.withComma);
        }
    }
    if (!moves || std::ranges::none_of(format.dateColumns, isDated))
        return false;
    const QStringView description = format.textOf(row, "description");
    if (label == format.textOf(row, "reference") && balanceLabelOf(description) == BalanceLabel::None
        && !(description.isEmpty() && format.textOf(row, "name").isEmpty()))
        return true;
    return !repeatsBalance && (balanceLabelOf(label) == BalanceLabel::Other || mayDescribePayment(row.cells));
}

} // namespace

std::optional<BalanceRow> balanceIn(const RecordFormat& format, const FileRow& row, bool isTitle)
{
    const auto labelled = std::ranges::find_if(
        row.cells, [](const QString& cell) { return balanceLabelOf(bareText(cell)) != BalanceLabel::None; });
    if (labelled == row.cells.end())
        return std::nullopt;
    const QStringView label = bareText(*labelled);
    if (!isTitle && isPayment(format, row, label))
        return std::nullopt;

    BalanceRow found{balanceLabelOf(label)};
    // The separator may have cut up a number that shares its cell with the label.
    const bool sharesCell = label.contains(u':') && !label.endsWith(u':');
    if (sharesCell || (!isTitle && numberOfField(format, row, "debit").isNumber()))
        return found;
    if (!isTitle)
        found.number = numberOfField(format, row, "balance");
    for (qsizetype index = row.cells.size(); !found.number.isNumber() && index-- > 0;)
        found.number = MappedColumn{.index = index, .suffix = Field::Suffix::Side}.numberIn(row);
    return found;
}

bool mayBeBalance(const RecordFormat& format, const FileRow& entry)
{
    return (format.textOf(entry, "name").isEmpty() || format.textOf(entry, "description").isEmpty())
           && mayDescribePayment(entry.cells);
}

} // namespace diwan
