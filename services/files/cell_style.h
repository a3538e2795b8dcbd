// What a workbook's number format makes of a number: a date, a percentage, an amount in some currency, or a padded id.
#pragma once

#include <QDate>
#include <QString>

namespace diwan {

struct CellStyle {
    enum class Shows { Number, Date, Percentage };

    Shows shows = Shows::Number;
    QString currency; ///< Its code or symbol.
    qsizetype leastDigits = 0;
    bool marksDebit = false; ///< It shows "Dr" where a minus would stand.

    static CellStyle builtIn(int id);
    static CellStyle ofCode(QStringView code);

    /// A stored value with a decimal point and no grouping, to the 15 digits that a spreadsheet keeps; or an ISO date.
    [[nodiscard]] QString textOf(const QString& value, QDate dayZero) const;
};

} // namespace diwan
