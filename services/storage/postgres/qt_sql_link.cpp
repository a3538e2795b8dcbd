#include "services/storage/postgres/qt_sql_link.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QSqlDriver>
#include <QSqlRecord>

#include <atomic>

namespace diwan {

namespace {

// Counted, since Qt's connections are global by name and the system reuses thread ids.
QString newConnectionName()
{
    static std::atomic<qint64> count = 0;
    return "diwan-" + QString::number(++count);
}

} // namespace

QtSqlLink::QtSqlLink(const QString& driver)
    : m_name(newConnectionName())
{
    if (!QSqlDatabase::isDriverAvailable(driver))
        throw Error::failed("no-driver", Text::tr("Qt's database driver %1 is not installed.").arg(driver));
    QSqlDatabase::addDatabase(driver, m_name).setNumericalPrecisionPolicy(QSql::HighPrecision);
}

// The driver goes before its statements, which would each try to free itself on a server that may be gone.
QtSqlLink::~QtSqlLink()
{
    QSqlDatabase::removeDatabase(m_name);
}

void* QtSqlLink::untypedHandle() const
{
    return *static_cast<void* const*>(database().driver()->handle().constData());
}

std::unique_ptr<QSqlQuery> QtSqlLink::newQuery() const
{
    auto query = std::make_unique<QSqlQuery>(database());
    query->setForwardOnly(true);
    return query;
}

std::unique_ptr<QSqlQuery> QtSqlLink::takePrepared(const QString& sql)
{
    const auto kept = m_prepared.find(sql);
    return kept == m_prepared.end() ? nullptr : std::move(m_prepared.extract(kept).mapped());
}

void QtSqlLink::keepPrepared(const QString& sql, std::unique_ptr<QSqlQuery> query)
{
    query->finish();
    m_prepared.emplace(sql, std::move(query));
}

void QtSqlLink::trimPrepared()
{
    constexpr size_t mostPrepared = 300;
    if (m_prepared.size() > mostPrepared)
        m_prepared.clear();
}

bool QtSqlLink::execute(QSqlQuery& query, const Values& values)
{
    for (size_t index = 0; index < values.size(); ++index) {
        const Value& value = values[index];
        query.bindValue(int(index), value.number() ? QVariant(*value.number())
                                    : value.utf8() ? value.text()
                                                   : QVariant());
    }
    return query.exec();
}

QStringList QtSqlLink::columnNames(const QSqlQuery& query)
{
    const QSqlRecord record = query.record();
    QStringList names;
    for (int column = 0; column < record.count(); ++column)
        names += record.fieldName(column);
    return names;
}

} // namespace diwan
