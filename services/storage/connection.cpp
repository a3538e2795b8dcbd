#include "services/storage/connection.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

void Connection::insert(const QString& sql, qint64 firstId, std::span<const Values> rows)
{
    Values all;
    for (qint64 id = firstId; const Values& row : rows) {
        all.emplace_back(id++);
        all.insert(all.end(), row.begin(), row.end());
    }
    run(sql, all);
}

bool Connection::spoilsTransaction(const Error& error)
{
    return error.code() == "disk" || error.code() == "disk-full" || error.code() == noConnectionCode;
}

void requireKnownVersion(qint64 version, const Schema& schema, const QString& name)
{
    if (version <= schema.migrations.size())
        return;
    throw Error::failed("newer-book",
                        Text::tr("%1 was written by a newer Diwan: its format is version %2, and this one reads up "
                                 "to version %3. Update Diwan to open it.")
                            .arg(name, QString::number(version), QString::number(schema.migrations.size())));
}

} // namespace diwan
