// A connection of Qt SQL under a name of its own, with the statements that it has prepared. It belongs to one thread.
#pragma once

#include "services/storage/value.h"

#include <QHashFunctions>
#include <QSqlDatabase>
#include <QSqlQuery>

#include <memory>
#include <unordered_map>

namespace diwan {

class QtSqlLink {
public:
    explicit QtSqlLink(const QString& driver);
    ~QtSqlLink(); ///< No query that it gave out may be left.
    Q_DISABLE_COPY_MOVE(QtSqlLink)

    [[nodiscard]] QSqlDatabase database() const { return QSqlDatabase::database(m_name, false); }
    template <typename Handle>
    [[nodiscard]] Handle* nativeHandle() const
    {
        return static_cast<Handle*>(untypedHandle());
    }

    [[nodiscard]] std::unique_ptr<QSqlQuery> newQuery() const;
    /// Null if none is free.
    [[nodiscard]] std::unique_ptr<QSqlQuery> takePrepared(const QString& sql);
    void keepPrepared(const QString& sql, std::unique_ptr<QSqlQuery> query);
    /// Keeps their number within bounds. On a server this runs statements, so call it between transactions.
    void trimPrepared();

    static bool execute(QSqlQuery& query, const Values& values);
    static QStringList columnNames(const QSqlQuery& query);

private:
    [[nodiscard]] void* untypedHandle() const;

    QString m_name;
    std::unordered_multimap<QString, std::unique_ptr<QSqlQuery>> m_prepared; ///< Those not in use.
};

} // namespace diwan
