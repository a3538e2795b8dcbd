#include "ui/donations/donations_page.h"

#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "ui/donations/donors_tab.h"
#include "ui/donations/funds_tab.h"
#include "ui/donations/gifts_tab.h"
#include "ui/donations/messages_tab.h"
#include "ui/donations/payments_tab.h"
#include "ui/donations/recurring_tab.h"

#include <QTabWidget>

namespace diwan {

DonationsPage::DonationsPage(const Desk& desk)
    : DeskPage(desk, "donations", tr("Donations"), tr("Every gift, with its donor, fund and receipt"))
    , m_tabs(new DeskTabs("donationTabs", tr("Parts of the donation desk")))
    , m_gifts(new GiftsTab(*this))
{
    follow<DonationsRecorded, NoticesChanged, DonorsChanged, FundsChanged, RecurringChanged, PaymentChanged>();
    addButtonFor(Permission::Operate,
                 {"importDonations", tr("Import…"), Icon::Import, [this] { m_gifts->importFile(); }});
    addButtonFor(Permission::Operate, {"newBatch", tr("Batch…"), Icon::None, [this] { m_gifts->newBatch(); }})
        ->setShortcut(QKeySequence(tr("Ctrl+B")));
    addButtonFor(Permission::Operate,
                 {"newDonation", tr("New donation"), Icon::Plus, [this] { m_gifts->newDonation(); }},
                 ButtonKind::Primary)
        ->setShortcut(QKeySequence::New);

    m_tabs->addTab(m_gifts, tr("Gifts"));
    m_tabs->addTab(new DonorsTab(*this), tr("Donors"));
    m_tabs->addTab(new FundsTab(*this), tr("Funds"));
    m_tabs->addTab(new RecurringTab(*this), tr("Recurring"));
    m_tabs->addTab(new MessagesTab(*this), tr("Messages"));
    m_tabs->addTab(new PaymentsTab(*this), tr("Card payments"));
    body().addWidget(m_tabs, 1);
}

void DonationsPage::refresh()
{
    m_tabs->refresh();
}

void DonationsPage::focusOn(const Focus& focus)
{
    m_tabs->focusOn(focus);
}

} // namespace diwan
