// What an import asks of a file, what the operator says about it, and what was settled from its contents.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/keys/codes.h"
#include "models/money/money.h"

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
    enum class Need {
        Optional,
        Required,
        OneOf, ///< The file must have at least one of the fields that are marked so.
    };
    /// What may follow its number.
    enum class Suffix {
        None,
        Percent,
        Side, ///< CR or DR. Anywhere but in a bank's table, "5 Cr" is five crore.
    };

    QString name; ///< As --map takes it.
    Kind kind = Kind::Text;
    Need need = Need::Optional;
    QStringList headers; ///< The headers that mean this field, besides its name; the surest first.
    Suffix suffix = Suffix::None;
    bool isSecret = false; ///< No preview shows it.
    bool isIdentifier =
        false; ///< A row with a number in it is a record, whatever it is called: a donor may be named "Total".
};

constexpr bool isNumericKind(Field::Kind kind)
{
    return kind == Field::Kind::Amount || kind == Field::Kind::Number;
}

constexpr bool isDateKind(Field::Kind kind)
{
    return kind == Field::Kind::Date || kind == Field::Kind::DateOrMonth;
}

/// As typed by the operator; an empty value leaves it to the file's evidence.
struct ReadOptions {
    QMap<QString, QString> mapping; ///< Field to header. An empty header means that the file has no such column.
    QString currency; ///< For rows that name none.
    QString dateOrder; ///< dmy, mdy or ymd.
    QString decimalMark; ///< A point or a comma.
    QString encoding;
    QString sheet; ///< Of a workbook: its name, or its position from 1.
    bool isOfBank = false; ///< Set by the importer: the banks' own formats are read, and balance rows left out.
    std::optional<Currency> bookCurrency; ///< The last resort, set by the importer.
    QDate today; ///< Settles the century of a two-digit year. The system's date if not set.
    HijriCalendar calendar;
};

/// Something about one row that the operator should know.
struct RowNote {
    qint64 row = 0;
    QString reason;
};

enum class FileFormat { Csv, Xlsx, Camt, Mt940, Ofx };
template <>
inline constexpr std::array codes<FileFormat>{"csv", "xlsx", "camt.053", "mt940", "ofx"};

constexpr bool isTable(FileFormat format)
{
    return format == FileFormat::Csv || format == FileFormat::Xlsx;
}

struct StatedBalance {
    Money amount;
    QDate date; ///< Not valid if none is stated.
};

/// What a bank's file says of one statement, apart from its entries.
struct StatementHead {
    qint64 firstRow = 0; ///< Of its entries. They run up to those of the next statement.
    QString account;
    QString number;
    std::optional<StatedBalance> opening;
    std::optional<StatedBalance> closing;
    bool isPage = false; ///< One of its balances is only that between two pages.
};

struct TitleFacts {
    std::optional<Currency> currency; ///< It comes before the book's.
    QString account;
};

struct FileColumns {
    QStringList sheets; ///< Of a workbook.
    QString sheet;
    QStringList headers;
    QMap<QString, qsizetype> byField; ///< The position of each field that was found, from 0.
};

struct FileLayout {
    QString fingerprint; ///< A hash of the file's bytes, in hex. Each sheet of a workbook has its own.
    FileFormat format = FileFormat::Csv;
    QString sheet;
    QString encoding;
    QChar separator; ///< Null but in CSV.
    QChar decimalMark;
    QString dateOrder; ///< Empty where no date needed one.
    QStringList headers;
    QMap<QString, QString> columns; ///< Field to header, for the fields that the file has.
    QMap<QString, QString> mapping; ///< What --map would have to say of every field, to read it in this way again.
    qint64 rows = 0; ///< How many records it gives.
    QList<RowNote> leftOut; ///< Titles and totals.
    qint64 hiddenRows = 0; ///< Of its records: those that the sheet does not show.
    TitleFacts titles;
    QList<StatementHead> statements; ///< Of a bank's own format.
    QList<Decimal> openingBalances; ///< What the balance rows of a bank's table say.
    QList<Decimal> closingBalances;
};

} // namespace diwan
