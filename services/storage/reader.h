// Runs queries on one connection, from the thread that opened it. Values are always bound, never spliced into SQL.
#pragma once

#include "models/money/money.h"
#include "services/storage/cursor.h"
#include "services/storage/value.h"

#include <functional>
#include <memory>
#include <span>

namespace diwan {

class Connection;

/// The rows of a query, before the first. It must not outlive its Reader.
class Rows {
public:
    explicit Rows(std::unique_ptr<Cursor> cursor)
        : m_cursor(std::move(cursor))
    {
    }

    bool next() { return m_cursor->next(); }

    [[nodiscard]] Value value(int column) const { return m_cursor->value(column); }
    [[nodiscard]] bool isNull(int column) const { return value(column).isNull(); }
    [[nodiscard]] qint64 integer(int column) const { return m_cursor->integer(column); } ///< Null is 0.
    [[nodiscard]] QString text(int column) const { return m_cursor->text(column); }
    [[nodiscard]] QDate date(int column) const { return value(column).date(); }
    [[nodiscard]] QDateTime time(int column) const;
    [[nodiscard]] QJsonObject json(int column) const;
    [[nodiscard]] Currency currency(int column) const;
    [[nodiscard]] Money money(int column, int currencyColumn) const;
    template <Coded Enum>
    [[nodiscard]] Enum code(int column) const
    {
        const Value stored = value(column);
        const auto known = stored.utf8() ? std::ranges::find(codes<Enum>, *stored.utf8()) : codes<Enum>.end();
        return known != codes<Enum>.end() ? Enum(known - codes<Enum>.begin()) : parseCode<Enum>(stored.text());
    }

    /// Of every row that is left, as a list of texts, of numbers or of ids.
    template <typename List>
    [[nodiscard]] List firstColumn()
    {
        List list;
        while (next()) {
            if constexpr (std::is_same_v<typename List::value_type, QString>)
                list.push_back(text(0));
            else
                list.push_back({integer(0)});
        }
        return list;
    }

    [[nodiscard]] QStringList columnNames() const { return m_cursor->columnNames(); }
    [[nodiscard]] qint64 changed() const { return m_cursor->changed(); } ///< How many rows a statement wrote.

private:
    std::unique_ptr<Cursor> m_cursor;
};

class Reader {
public:
    explicit Reader(Connection& connection)
        : m_connection(connection)
    {
    }

    [[nodiscard]] Rows query(const QString& sql, const Values& values = {}) const;

    /// The first column of the first row; 0 if it is null or there is none.
    [[nodiscard]] qint64 integer(const QString& sql, const Values& values = {}) const;

    /// Looks up many keys in a few statements. The SQL ends in `IN (%1)`, after the placeholders of `values`.
    void queryEach(const QString& sql, const Values& values, const Values& keys,
                   const std::function<void(const Rows&)>& onRow) const;

    [[nodiscard]] Connection& connection() const { return m_connection; }

private:
    Connection& m_connection;
};

QString jsonText(const QJsonObject& object);
/// With a placeholder for each column of each row.
QString insertStatement(const QString& table, const QStringList& columns, size_t rows);

} // namespace diwan
