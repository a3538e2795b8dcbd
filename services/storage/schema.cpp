#include "services/storage/schema.h"

#include <QRegularExpression>

namespace diwan {

QStringList Migration::statements() const
{
    static const QRegularExpression comment("--[^\n]*");
    QStringList all = QString(sql).remove(comment).split(u';');
    all.removeIf([](const QString& statement) { return statement.trimmed().isEmpty(); });
    return all;
}

QStringList Schema::tables() const
{
    static const QRegularExpression change(R"((CREATE|DROP) TABLE (\w+))");
    QStringList names;
    for (const Migration& migration : migrations) {
        for (const QRegularExpressionMatch& match : change.globalMatch(migration.sql)) {
            if (match.captured(1) == "CREATE")
                names += match.captured(2);
            else
                names.removeAll(match.captured(2));
        }
    }
    return names;
}

QStringList Schema::sealedTables() const
{
    QStringList names;
    for (const Migration& migration : migrations)
        names += migration.sealed;
    return names;
}

Schema Schema::atVersion(qint64 version) const
{
    Schema older = *this;
    older.migrations = migrations.first(version);
    return older;
}

} // namespace diwan
