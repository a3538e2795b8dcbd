#include "services/storage/claims.h"

#include "services/storage/connection.h"
#include "services/storage/desk.h"
#include "services/storage/transaction.h"

namespace diwan {

Claim Claims::take()
{
    const std::scoped_lock lock(m_mutex);
    const QString& text = *m_live.insert(QString::number(m_process) + u':' + QString::number(++m_taken)).first;
    return {&text, [this](const QString* dropped) {
                const std::scoped_lock dropping(m_mutex);
                m_live.erase(m_live.find(*dropped));
            }};
}

bool Claims::isLive(const Reader& reader, const QString& claim) const
{
    const qint64 process = claim.section(u':', 0, 0).toLongLong();
    if (process != m_process)
        return process >= leastProcessNumber && reader.connection().isPresent(process);
    const std::scoped_lock lock(m_mutex);
    return m_live.contains(claim);
}

void Claims::clearDropped(Transaction& tx, const QString& table) const
{
    const auto own =
        tx.query("SELECT DISTINCT claim FROM " + table + " WHERE claim LIKE ?", {QString::number(m_process) + ":%"})
            .firstColumn<QStringList>();
    for (const QString& claim : own) {
        if (!isLive(tx, claim))
            tx.execute("UPDATE " + table + " SET claim = '' WHERE claim = ?", {claim});
    }
}

} // namespace diwan
