// Writes a table to a file a row at a time, in memory that does not grow with it. For one thread at a time; it blocks.
#pragma once

#include "models/money/money.h"

#include <QDate>

#include <variant>

namespace diwan {

struct FixedNumber {
    Decimal value;
    int decimals = 0; ///< How many are shown, at least.

    /// With as many decimals as the text has.
    static FixedNumber parse(const QString& text) { return {Decimal::parse(text), int(text.section(u'.', 1).size())}; }
};

/// Text stays text whatever it looks like. An amount is written with no currency, so give that a column of its own.
using TableCell = std::variant<QString, qint64, QDate, Money, FixedNumber>;
using TableRow = std::vector<TableCell>;

struct TableHeading {
    QString title;
    int characters = 14; ///< Its width, in a format that has one.
};

class TableWriter {
public:
    TableWriter() = default;
    virtual ~TableWriter() = default;
    Q_DISABLE_COPY_MOVE(TableWriter)

    virtual void add(const TableRow& row) = 0;
    /// The file is whole only after this.
    virtual void finish() = 0;
};

} // namespace diwan
