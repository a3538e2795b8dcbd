#include "ui/executors/link_sign.h"

#include "services/monitoring/desks/desks.h"
#include "ui/widgets/controls.h"

#include <QTextDocument>

namespace diwan {

LinkSign::LinkSign(const Desk& desk)
    : m_services(desk.services)
    , m_onChanged(desk.monitor.watch<LinkChanged>(desk.services.events, this, [this] { refresh(); }))
{
    m_badge->setObjectName("link");
    QHBoxLayout* row = makeRow({m_badge});
    row->setAlignment(m_badge, Qt::AlignVCenter);
    setLayout(row);
    if (!m_services.desks.isShared())
        hide();
    refresh();
}

void LinkSign::refresh()
{
    const LinkState link = m_services.desks.link();
    m_badge->setStatus(link.isUp ? tr("Shared") : tr("No connection, trying again"),
                       link.isUp ? Tone::Success : Tone::Error);
    const QString detail = link.isUp ? tr("Connected to %1").arg(m_services.bookLocation)
                                     : link.problem + u' ' + tr("What you see may be out of date.");
    m_badge->setToolTip(Qt::convertFromPlainText(detail, Qt::WhiteSpaceNormal));
    m_badge->setAccessibleDescription(detail);
}

} // namespace diwan
