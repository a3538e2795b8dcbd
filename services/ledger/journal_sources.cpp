#include "services/ledger/journal_sources.h"

#include "models/errors/text.h"

namespace diwan {

JournalSources::JournalSources(QList<JournalSource> sources)
    : m_sources(std::move(sources))
{
}

QString JournalSources::titleOf(const QString& table) const
{
    const auto source = std::ranges::find(m_sources, table, &JournalSource::table);
    return source != m_sources.end() ? Text::tr(source->title)
                                     : table.left(1).toUpper() + table.mid(1).replace(u'_', u' ');
}

void JournalSources::forEachRecord(const Reader& reader, const JournalSource& source, const QString& columns,
                                   const QList<Key>& keys, const std::function<void(const Key&, const Rows&)>& visit)
{
    Values ids;
    for (const auto& [table, id] : keys) {
        if (table == source.table)
            ids.emplace_back(id);
    }
    int idColumn = -1;
    reader.queryEach("SELECT " + columns + ", s.id FROM " + source.tables + " WHERE s.id IN (%1)", {}, ids,
                     [&](const Rows& row) {
                         if (idColumn < 0)
                             idColumn = int(row.columnNames().size()) - 1;
                         visit({source.table, row.integer(idColumn)}, row);
                     });
}

QList<Counterparty> JournalSources::counterparties(const Reader& reader, const QList<Key>& keys) const
{
    std::map<Key, Counterparty> found;
    for (const JournalSource& source : m_sources) {
        const auto& [name, references, account] = source.counterparty;
        const auto orNull = [](const QString& sql) { return sql.isEmpty() ? u"NULL"_qs : sql; };
        const QStringList columns = QStringList{orNull(name), orNull(account)} + references;
        forEachRecord(reader, source, columns.join(u','), keys, [&](const Key& key, const Rows& row) {
            Counterparty& party = found[key] = {.name = row.text(0), .account = row.text(1)};
            for (int column = 2; column < columns.size(); ++column)
                party.references += row.text(column);
        });
    }
    QList<Counterparty> parties;
    for (const Key& key : keys)
        parties += found[key];
    return parties;
}

QList<SourceRecord> JournalSources::describe(const Reader& reader, const QList<Key>& keys) const
{
    std::map<Key, SourceRecord> found;
    for (const JournalSource& source : m_sources) {
        forEachRecord(reader, source, source.columns, keys,
                      [&](const Key& key, const Rows& row) { found[key] = source.describe(row); });
    }
    QList<SourceRecord> records;
    for (const Key& key : keys) {
        const auto record = found.find(key);
        records += record != found.end()
                       ? record->second
                       : SourceRecord{Text::tr("%1 no. %2").arg(titleOf(key.first), QString::number(key.second))};
    }
    return records;
}

QString JournalSources::searchedSql() const
{
    QString cases;
    for (const JournalSource& source : m_sources) {
        QString texts = "''";
        for (const QString& text : source.searched)
            texts += " || COALESCE(" + text + ", '') || ' '";
        cases += QString(" WHEN '%1' THEN (SELECT %2 FROM %3 WHERE s.id = e.source_id)")
                     .arg(source.table, texts, source.tables);
    }
    return cases.isEmpty() ? u"e.source"_qs : "CASE e.source" + cases + " ELSE e.source END";
}

} // namespace diwan
