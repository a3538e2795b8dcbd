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
    return source != m_sources.end() ? source->title : table.left(1).toUpper() + table.mid(1).replace(u'_', u' ');
}

QList<SourceRecord> JournalSources::describe(const Reader& reader, const QList<Key>& keys) const
{
    std::map<Key, SourceRecord> found;
    for (const JournalSource& source : m_sources) {
        Values ids;
        for (const auto& [table, id] : keys) {
            if (table == source.table)
                ids.emplace_back(id);
        }
        int idColumn = -1;
        reader.queryEach("SELECT " + source.columns + ", s.id FROM " + source.tables + " WHERE s.id IN (%1)", {}, ids,
                         [&](const Rows& row) {
                             if (idColumn < 0)
                                 idColumn = int(row.columnNames().size()) - 1;
                             found[{source.table, row.integer(idColumn)}] = source.describe(row);
                         });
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
