// One row of a file, read by field name. A value: it can be copied to another thread, and outlives its file.
#pragma once

#include "models/errors/violations.h"
#include "models/money/money.h"
#include "services/files/row_source.h"

#include <QDate>

#include <memory>

namespace diwan {

struct RecordFormat;

/// A typed reader gives nothing for a bad or empty cell, and adds why to `violations`, under the column's header.
class Record {
public:
    Record(std::shared_ptr<const RecordFormat> format, FileRow row);

    [[nodiscard]] qint64 row() const { return m_row.number; } ///< As a spreadsheet numbers it.
    /// As a CSV file with this file's decimal mark would have them.
    [[nodiscard]] QStringList cells() const;

    /// Why the cells cannot be trusted to lie under their headers (an unquoted separator, say), or nothing.
    [[nodiscard]] std::optional<Violation> shapeProblem() const;

    [[nodiscard]] bool has(const QString& field) const; ///< Whether the file has this column.
    [[nodiscard]] QString header(const QString& field) const; ///< The field's own name if it has not.
    [[nodiscard]] QString text(const QString& field) const; ///< Trimmed; empty if it has not.

    /// In the currency that the row names, else the operator's, else the book's.
    std::optional<Money> amount(const QString& field, Violations& violations) const;
    std::optional<Currency> currency(const QString& numberField, Violations& violations) const;
    std::optional<Decimal> number(const QString& field, Violations& violations) const;
    std::optional<QDate> date(const QString& field, Violations& violations) const;

private:
    std::shared_ptr<const RecordFormat> m_format;
    FileRow m_row;
};

} // namespace diwan
