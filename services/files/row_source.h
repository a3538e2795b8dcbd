// The rows of a file, whatever its format: separated text, a sheet, or the entries of a bank statement.
#pragma once

#include <QBitArray>
#include <QStringList>

#include <functional>
#include <memory>

namespace diwan {

struct FileRow {
    qint64 number = 0; ///< As a spreadsheet numbers it.
    QStringList cells;
    QBitArray typed; ///< The cells that the format itself holds as numbers. Their text has a decimal point.
    QList<qsizetype> merged; ///< The cells that repeat the one above, with which they are merged.
    QList<qsizetype> unsaved; ///< The formulas that were saved with no value.
    bool hasOpenQuote = false;
    bool isHidden = false;

    [[nodiscard]] bool isTyped(qsizetype column) const { return column < typed.size() && typed.testBit(column); }
    [[nodiscard]] bool saysNothing() const; ///< It is empty, or a ruled line.
};

class RowSource {
public:
    RowSource() = default;
    virtual ~RowSource() = default;
    Q_DISABLE_COPY_MOVE(RowSource)

    /// The next row that says anything. False at the end.
    virtual bool next(FileRow& row) = 0;
    /// Whether any bytes so far meant nothing in the file's encoding.
    [[nodiscard]] virtual bool isDamaged() const { return false; }
};

/// Starts at the top each time. Only the latest source may be read.
using OpenRows = std::function<std::unique_ptr<RowSource>()>;

} // namespace diwan
