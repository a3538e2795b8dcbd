#include "services/operations/view_audit.h"

#include "services/audit/audit_log.h"
#include "services/runtime/log.h"

namespace diwan {

bool ViewAudit::isDue(const QString& view)
{
    constexpr qsizetype mostRemembered = 1'000;
    constexpr auto oneView = std::chrono::minutes(15);
    const Instant now = m_clock.now();
    const std::scoped_lock lock(m_mutex);
    if (const auto last = m_audited.constFind(view); last != m_audited.cend() && now - *last < oneView)
        return false;
    if (m_audited.size() >= mostRemembered)
        m_audited.clear();
    m_audited.insert(view, now);
    return true;
}

Task<> ViewAudit::audit(QString operation, QJsonObject arguments)
{
    arguments.insert("of", operation);
    const QString view = CallContext::current().operatorName() + jsonText(arguments);
    if (!isDue(view))
        co_return;
    const Outcome<void> audited =
        co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, "privacy.view", arguments); }).outcome();
    if (audited.succeeded())
        co_return;
    // A book on a full disk must still be readable.
    qCWarning(runtimeLog).noquote() << "Not audited:" << view << describeError(audited.error());
    const std::scoped_lock lock(m_mutex);
    m_audited.remove(view);
}

} // namespace diwan
