// What an import asks of a file, what the operator says about it, and what was settled from its contents.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/money/currency.h"

#include <QDate>
#include <QMap>

namespace diwan {

/// A value that an import wants from each row.
struct Field {
    enum class Kind {
        Text,
        Amount, ///< Money: never more decimals than its currency has.
        Number, ///< A price or a weight: keeps all its decimals.
        Date,
        DateOrMonth, ///< A month means its first day.
        Currency,
    };
    enum class Need { Optional, Required };

    QString name; ///< As --map takes it.
    Kind kind = Kind::Text;
    Need need = Need::Optional;
    QStringList headers; ///< The headers that mean this field, besides its name; the surest first.
};

/// As typed by the operator; an empty value leaves it to the file's evidence.
struct ReadOptions {
    QMap<QString, QString> mapping; ///< Field to header. An empty header means that the file has no such column.
    QString currency; ///< For rows that name none.
    QString dateOrder; ///< dmy, mdy or ymd.
    QString decimalMark; ///< A point or a comma.
    QString encoding;
    std::optional<Currency> bookCurrency; ///< The last resort, set by the importer.
    QDate today; ///< Settles the century of a two-digit year. The system's date if not set.
    HijriCalendar calendar;
};

/// Something about one row that the operator should know.
struct RowNote {
    qint64 row = 0;
    QString reason;
};

struct FileColumns {
    QStringList headers;
    QMap<QString, qsizetype> byField; ///< The position of each field that was found, from 0.
};

struct FileLayout {
    QString fingerprint; ///< A hash of the file's bytes, in hex.
    QString encoding;
    QChar separator;
    QChar decimalMark;
    QString dateOrder; ///< Empty where no date needed one.
    QStringList headers;
    QMap<QString, QString> columns; ///< Field to header, for the fields that the file has.
    qint64 rows = 0; ///< How many records it gives.
    QList<RowNote> leftOut; ///< Titles and totals.
};

} // namespace diwan
