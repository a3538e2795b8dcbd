#include "services/files/record_format.h"

#include "services/files/cell_text.h"

namespace diwan {

QStringView cellAt(const QStringList& cells, qsizetype index)
{
    return index < cells.size() ? bareText(cells[index]) : QStringView();
}

WrittenNumber MappedColumn::numberIn(const FileRow& row) const
{
    WrittenNumber number = WrittenNumber::scan(cellAt(row.cells, index), suffix);
    if (row.isTyped(index))
        number.withComma = number.withPoint;
    return number;
}

bool MappedColumn::holdsValueIn(const FileRow& row) const
{
    return isNumeric() ? numberIn(row).isNumber() : isDate() && WrittenDate::scan(cellAt(row.cells, index)).isDate();
}

RowCurrency RecordFormat::currencyOf(const QStringList& cells, const MappedColumn* column,
                                     const CurrencyMark* inCell) const
{
    using Problem = RowCurrency::Problem;
    const QStringView named = currencyColumn ? cellAt(cells, currencyColumn->index) : QStringView();
    const CurrencyMark* const inHeader = column != nullptr ? column->headerCurrency : nullptr;
    std::optional<Currency> currency = Currency::find(named);
    const CurrencyMark* const inColumn = currency || named.isEmpty() ? nullptr : CurrencyMark::find(named);
    if (!named.isEmpty() && !currency && inColumn == nullptr)
        return {{}, Problem::UnknownCode};

    // A symbol that several currencies share, such as "£", yields to any of them that is named more exactly.
    const std::array marks{inColumn, inCell, inHeader};
    const std::optional<Currency> fallback = givenCurrency ? givenCurrency : bookCurrency;
    for (const CurrencyMark* mark : marks) {
        if (!currency && mark != nullptr && mark->currencies.size() == 1)
            currency = mark->usual;
    }
    for (const CurrencyMark* mark : marks) {
        if (currency || mark == nullptr)
            continue;
        currency = fallback && mark->allows(*fallback) ? fallback : mark->usual;
        if (!currency)
            return {{}, mark == inColumn ? Problem::SharedCode : Problem::SharedSymbol};
    }
    if (!currency)
        return {fallback, fallback ? Problem::None : Problem::Unnamed};

    const auto denies = [&currency](const CurrencyMark* mark) { return mark != nullptr && !mark->allows(*currency); };
    if (denies(inColumn) || denies(inCell))
        return {{}, Problem::Contradiction};
    const bool restsOnHeader = named.isEmpty() && inCell == nullptr;
    if (denies(inHeader) || (restsOnHeader && givenCurrency && givenCurrency != currency))
        return {{}, Problem::HeaderContradiction};
    return {currency};
}

QStringView RecordFormat::textOf(const FileRow& row, const QString& field) const
{
    return columns.contains(field) ? cellAt(row.cells, columns[field].index) : QStringView();
}

bool RecordFormat::overflows(const QStringList& cells) const
{
    // In a row exactly as wide as the header, text under an empty header is a column that nobody named.
    if (cells.size() == headerWidth || separator.isNull())
        return false;
    for (qsizetype index = namedWidth; index < cells.size(); ++index) {
        if (!cellAt(cells, index).isEmpty())
            return true;
    }
    return false;
}

} // namespace diwan
