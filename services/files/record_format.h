// All that was settled about a file and that its records need to read their cells. Never changed once it is shared.
#pragma once

#include "services/files/currency_marks.h"
#include "services/files/read_options.h"
#include "services/files/row_source.h"
#include "services/files/written_date.h"
#include "services/files/written_number.h"

#include <QHash>

#include <vector>

namespace diwan {

struct MappedColumn {
    qsizetype index = 0;
    Field::Kind kind = Field::Kind::Text;
    QString header;
    const CurrencyMark* headerCurrency = nullptr;
    Field::Suffix suffix = Field::Suffix::None;

    /// A typed cell reads the same with either decimal mark.
    [[nodiscard]] WrittenNumber numberIn(const FileRow& row) const;
    /// Whether its cell has the number or the date that it is for. One of text never has.
    [[nodiscard]] bool holdsValueIn(const FileRow& row) const;
    [[nodiscard]] bool isNumeric() const { return isNumericKind(kind); }
    [[nodiscard]] bool isDate() const { return isDateKind(kind); }
};

/// The bare text of a cell; empty where a ragged row stops short of it.
QStringView cellAt(const QStringList& cells, qsizetype index);

/// A row's currency, or why it has none.
struct RowCurrency {
    enum class Problem { None, UnknownCode, SharedCode, SharedSymbol, Contradiction, HeaderContradiction, Unnamed };

    std::optional<Currency> currency;
    Problem problem = Problem::None;
};

struct RecordFormat {
    QHash<QString, MappedColumn> columns; ///< By field.
    QList<MappedColumn> numericColumns;
    QList<MappedColumn> dateColumns;
    std::optional<MappedColumn> currencyColumn;
    QString identifier; ///< The field that is one, if any.

    bool isOfBank = false;
    QChar separator; ///< Null where cells cannot slip, as in a workbook.
    qsizetype namedWidth = 0; ///< Up to the last header that is not empty.
    qsizetype headerWidth = 0;
    qsizetype usualWidth = 0; ///< That of most rows.

    QChar decimalMark = u'.';
    bool isDecimalMarkGiven = false;
    DateOrder dateOrder = DateOrder::Unsettled;
    bool needsDateOrder = false;
    int thisYear = 0;
    HijriCalendar calendar;
    std::optional<Currency> givenCurrency;
    std::optional<Currency> bookCurrency;

    QString encoding;
    bool hasDamagedText = false;
    std::vector<qint64> rowsWithOpenQuote; ///< Ascending.
    std::vector<qint64> rowsLikeTotals; ///< Ascending.
    std::vector<qint64> rowsLikeBalances;

    /// For the number in `column`, which may be null, and whose cell bears `inCell`, which may be too.
    [[nodiscard]] RowCurrency currencyOf(const QStringList& cells, const MappedColumn* column,
                                         const CurrencyMark* inCell) const;

    [[nodiscard]] QStringView textOf(const FileRow& row, const QString& field) const; ///< Empty if it has no column.
    /// Whether the row has text beyond the header's last column.
    [[nodiscard]] bool overflows(const QStringList& cells) const;
};

} // namespace diwan
