#include "services/imports/saved_mappings.h"

#include "models/errors/text.h"
#include "services/imports/import_checkpoint.h"

#include <QJsonArray>

namespace diwan {

namespace {

constexpr qint64 mostMappings = 200;

QString keyOfMapping(const QString& name)
{
    return name.simplified().toCaseFolded();
}

} // namespace

void SavedMapping::applyTo(ReadOptions& options) const
{
    QMap<QString, QString> mapping = reading.mapping;
    mapping.insert(options.mapping);
    options.mapping = mapping;
    for (QString ReadOptions::* option :
         {&ReadOptions::currency, &ReadOptions::dateOrder, &ReadOptions::decimalMark, &ReadOptions::encoding}) {
        if ((options.*option).isEmpty())
            options.*option = reading.*option;
    }
}

QList<SavedMapping> savedMappings(const Reader& reader)
{
    QList<SavedMapping> all;
    for (Rows rows = reader.query("SELECT kind, name, reading FROM import_mapping ORDER BY kind, name_key");
         rows.next();) {
        const QJsonObject kept = rows.json(2);
        all += SavedMapping{rows.code<ImportType>(0), rows.text(1), kept["headers"].toVariant().toStringList(),
                            readingFromJson(kept)};
    }
    return all;
}

SavedMapping requireMapping(const Reader& reader, ImportType type, const QString& name)
{
    QStringList names;
    for (const SavedMapping& saved : savedMappings(reader)) {
        if (saved.type == type && keyOfMapping(saved.name) == keyOfMapping(name))
            return saved;
        if (saved.type == type)
            names += saved.name;
    }
    throw Error::refused(
        "unknown-mapping", Text::tr("No mapping of %1 was saved under this name.").arg(wordFor(type)),
        {{"mapping", name,
          names.isEmpty() ? Text::tr("There is none yet.") : Text::tr("There are: %1.").arg(names.join(u", "))}});
}

void requireRoomForMapping(const Reader& reader, ImportType type, const QString& name)
{
    if (reader.integer("SELECT COUNT(*) FROM import_mapping WHERE kind <> ? OR name_key <> ?",
                       {type, keyOfMapping(name)})
        >= mostMappings)
        throw Error::refused("too-many", Text::tr("A book keeps at most %1 mappings. Forget one.").arg(mostMappings));
}

void saveMapping(Transaction& tx, ImportType type, const QString& name, const FileLayout& layout, ReadOptions given)
{
    given.mapping = layout.mapping;
    // Next month's days may all be 12 or less, and its sheet has another name.
    if (!layout.dateOrder.isEmpty())
        given.dateOrder = layout.dateOrder;
    given.sheet.clear();
    QJsonObject kept = readingAsJson(given);
    kept.insert("headers", QJsonArray::fromStringList(layout.headers));
    tx.execute("INSERT INTO import_mapping (kind, name_key, name, reading) VALUES (?, ?, ?, ?) "
               "ON CONFLICT (kind, name_key) DO UPDATE SET name = excluded.name, reading = excluded.reading",
               {type, keyOfMapping(name), name.simplified(), jsonText(kept)});
}

void forgetMapping(Transaction& tx, ImportType type, const QString& name)
{
    tx.execute("DELETE FROM import_mapping WHERE kind = ? AND name_key = ?",
               {type, keyOfMapping(requireMapping(tx, type, name).name)});
}

} // namespace diwan
