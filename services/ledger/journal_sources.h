// How the ledger learns what stands behind an entry. Each module that posts to it describes its own records.
#pragma once

#include "services/storage/reader.h"

#include <QMap>

namespace diwan {

struct SourceRecord {
    QString words; ///< One line, for the journal and its exports.
    QString page; ///< The window's page that shows the record, if one does.
    QMap<QString, QString> focus; ///< What that page is to show.
};

/// How a bank's statement might know a record. In a JournalSource, each is an expression of SQL.
struct Counterparty {
    QString name;
    QStringList references; ///< Its own, such as a receipt's number.
    QString account; ///< One that it shares with other records, such as a contract's number.
};

struct JournalSource {
    QString table; ///< As in JournalEntry::source.
    const char* title; ///< Of its kind of record, such as "Donation", and not yet translated.
    /// What follows FROM, with the table itself named `s`. The names `e` and `l` are the journal's.
    QString tables;
    QString columns;
    /// Given those columns of one record, from 0.
    std::function<SourceRecord(const Rows&)> describe;
    QStringList searched; ///< The texts in which a search of the journal looks.
    Counterparty counterparty;
};

/// Thread-safe.
class JournalSources {
public:
    explicit JournalSources(QList<JournalSource> sources);

    [[nodiscard]] const QList<JournalSource>& all() const { return m_sources; }
    /// Of a table that nobody describes, it is made from the name.
    [[nodiscard]] QString titleOf(const QString& table) const;

    using Key = std::pair<QString, qint64>; ///< A table and an id.
    /// One for each key, in a few queries. A record that nobody describes is called by its kind and its number.
    [[nodiscard]] QList<SourceRecord> describe(const Reader& reader, const QList<Key>& keys) const;
    [[nodiscard]] QList<Counterparty> counterparties(const Reader& reader, const QList<Key>& keys) const;
    /// An expression for a query on `journal_entry e`: the texts of its record that can be searched.
    [[nodiscard]] QString searchedSql() const;

private:
    /// The row has the columns, and then the record's id.
    static void forEachRecord(const Reader& reader, const JournalSource& source, const QString& columns,
                              const QList<Key>& keys, const std::function<void(const Key&, const Rows&)>& visit);

    QList<JournalSource> m_sources;
};

} // namespace diwan
