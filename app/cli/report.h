// What a command has to say: one JSON object for a program, or aligned lines and tables for a person.
#pragma once

#include "models/errors/error.h"
#include "models/money/money.h"

#include <QDate>
#include <QJsonArray>
#include <QJsonObject>

#include <functional>

namespace diwan {

struct ReportColumn {
    enum class Align { Start, End };

    QString key;
    QString title;
    Align align = Align::Start;
};

/// The rows of a list that may be too long to hold. Whatever they are read with must last until they are used.
struct ReportRows {
    using Source = std::function<void(const std::function<void(const QJsonObject&)>& take)>;

    std::function<QJsonArray()> all;
    /// Given when the table is to go to a file instead. Gives the number of rows.
    std::function<qint64(const QList<ReportColumn>&)> save;
};

/// A value as a person reads it, on one line.
QString reportText(const QJsonValue& value);

class Report {
public:
    /// A field with no label is for programs alone.
    Report& add(const QString& key, const QString& label, const QJsonValue& value);
    Report& add(const QString& key, const QString& label, const Money& amount);
    Report& add(const QString& key, const QString& label, const Totals& totals);
    Report& add(const QString& key, const QString& label, QDate date); ///< Null if it is not valid.

    /// An array of objects. A table with no key is for people alone.
    Report& addTable(const QString& key, QList<ReportColumn> columns, QJsonArray rows);
    Report& addTable(const QString& key, QList<ReportColumn> columns, const ReportRows& rows);
    /// Unless a table has gone to a file already, has the first one saved in place of showing it.
    void saveTable(const std::function<qint64(const QList<ReportColumn>&, const QJsonArray&)>& save);
    /// For people alone.
    Report& say(const QString& sentence);
    /// The same, for lines whose indents mean something.
    Report& quote(const QString& lines);
    /// For a check that found problems: the report is printed, and the command fails.
    Report& fail(const Error& error);

    [[nodiscard]] const std::optional<Error>& error() const { return m_error; }
    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] QString text() const;

private:
    struct ShownTable {
        QString key;
        QList<ReportColumn> columns;
        QJsonArray rows;
    };

    QJsonObject m_json;
    QStringList m_sentences;
    QList<QStringList> m_lines;
    QList<ShownTable> m_tables;
    std::optional<Error> m_error;
};

} // namespace diwan
