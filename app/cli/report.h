// What a command has to say: one JSON object for a program, or aligned lines and tables for a person.
#pragma once

#include "models/errors/error.h"
#include "models/money/money.h"

#include <QDate>
#include <QJsonArray>
#include <QJsonObject>

namespace diwan {

struct ReportColumn {
    enum class Align { Start, End };

    QString key;
    QString title;
    Align align = Align::Start;
};

class Report {
public:
    /// A field with no label is for programs alone.
    Report& add(const QString& key, const QString& label, const QJsonValue& value);
    Report& add(const QString& key, const QString& label, const Money& amount);
    Report& add(const QString& key, const QString& label, const Totals& totals);
    Report& add(const QString& key, const QString& label, QDate date); ///< Null if it is not valid.

    /// An array of objects. A table with no key is for people alone.
    Report& addTable(const QString& key, QList<ReportColumn> columns, QJsonArray rows);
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
