#include "ui/donations/donations_page.h"

#include "services/banking/bank_records.h"
#include "services/contracts/contract_records.h"
#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "services/imports/import_type.h"
#include "ui/donations/bank_forms.h"
#include "ui/donations/bank_report_tab.h"
#include "ui/donations/donors_tab.h"
#include "ui/donations/funds_tab.h"
#include "ui/donations/gifts_tab.h"
#include "ui/donations/messages_tab.h"
#include "ui/donations/payments_tab.h"
#include "ui/donations/reconcile_tab.h"
#include "ui/donations/recurring_tab.h"

namespace diwan {

DonationsPage::DonationsPage(const Desk& desk)
    : DeskPage(desk, "donations", tr("Donations"), tr("Every gift, with its donor, fund and receipt"))
    , m_tabs(new DeskTabs("donationTabs", tr("Parts of the donation desk")))
    , m_gifts(new GiftsTab(*this))
{
    follow<DonationsRecorded, NoticesChanged, DonorsChanged, FundsChanged, RecurringChanged, PaymentChanged,
           BankChanged, ContractChanged>();
    addButtonFor(Permission::Operate,
                 {"importDonations", tr("Import…"), Icon::Import, [this] { m_gifts->importFile(); }});
    addButtonFor(Permission::Operate, {"newBatch", tr("Batch…"), Icon::None, [this] { m_gifts->newBatch(); }})
        ->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_B));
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
    m_tabs->addTab(new ReconcileTab(*this), tr("Reconcile"));
    m_tabs->addTab(new BankReportTab(*this), tr("Bank"));
    body().addWidget(m_tabs, 1);
}

void DonationsPage::refresh()
{
    m_tabs->refresh();
}

void DonationsPage::focusOn(const Focus& focus)
{
    const bool importsStatement = focus.value("import") == codeOf(ImportType::Statements);
    m_tabs->focusOn(importsStatement ? Focus{{"tab", "reconcile"}} : focus);
    if (importsStatement)
        BankForms::import(*this, focus.value("file"));
    else if (focus.contains("import"))
        m_gifts->importFile(focus.value("file"));
}

} // namespace diwan
