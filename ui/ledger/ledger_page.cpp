#include "ui/ledger/ledger_page.h"

#include "models/formats/formats.h"
#include "services/audit/audit_log.h"
#include "services/ledger/ledger_service.h"
#include "services/ledger/period_service.h"
#include "ui/desk/desk_words.h"
#include "ui/ledger/balances_tab.h"
#include "ui/ledger/chart_tab.h"
#include "ui/ledger/days_tab.h"
#include "ui/ledger/entry_form.h"
#include "ui/ledger/journal_tab.h"
#include "ui/ledger/periods_tab.h"
#include "ui/ledger/statements_tab.h"
#include "ui/widgets/badge.h"

namespace diwan {

LedgerPage::LedgerPage(const Desk& desk)
    : DeskPage(desk, "ledger", tr("Ledger"), tr("Every account, and the entries behind it"))
    , m_closed(new Badge)
    , m_currency(makeFilter("ledgerCurrency", tr("Currency of the figures"), DeskWords::currencies({desk.currency()}),
                            [this](const QString&) { refresh(); }))
    , m_tabs(new DeskTabs("ledgerTabs", tr("Parts of the ledger")))
{
    // Whatever changes the ledger is audited, so postings need no event of their own.
    follow<AuditAppended>();
    m_closed->setObjectName("closedThrough");
    m_closed->hide();
    addControl(m_closed);
    addControl(new Label(tr("Figures in"), TextRole::Muted));
    addControl(m_currency);
    addButtonFor(Permission::Operate, DaysTab::closeAction(*this, "closeDay"));
    addButtonFor(Permission::Operate, {"newEntry", tr("New entry"), Icon::Plus, [this] { newEntry(); }},
                 ButtonKind::Primary)
        ->setShortcut(QKeySequence::New);

    const auto currency = [this] { return shownCurrency(); };
    m_tabs->addTab(new BalancesTab(*this, currency), tr("Trial balance"));
    m_tabs->addTab(new JournalTab(*this), tr("Journal"));
    m_tabs->addTab(new StatementsTab(*this, currency), tr("Statements"));
    m_tabs->addTab(new ChartTab(*this), tr("Chart of accounts"));
    m_tabs->addTab(new DaysTab(*this, currency), tr("Day closes"));
    m_tabs->addTab(new PeriodsTab(*this), tr("Periods"));
    body().addWidget(m_tabs, 1);
}

Currency LedgerPage::shownCurrency() const
{
    return Currency::parse(m_currency->currentData().toString());
}

void LedgerPage::refresh()
{
    reread(m_readingCurrencies, services().ledger.balances(), [this](const LedgerBalances& balances) {
        QList<Currency> currencies = balances.currencies();
        currencies.removeOne(desk().currency());
        offerChoices(m_currency, DeskWords::currencies(QList{desk().currency()} + currencies));
    });
    reread(m_readingPeriod, services().periods.lastClosedDay(), [this](QDate day) {
        m_closed->setStatus(tr("Closed up to %1").arg(formatDate(day)), Tone::Neutral);
        m_closed->setVisible(day.isValid());
    });
    m_tabs->refresh();
}

void LedgerPage::focusOn(const Focus& focus)
{
    if (const QString currency = focus.value("currency"); m_currency->findData(currency) >= 0)
        chooseValue(m_currency, currency);
    m_tabs->focusOn(focus);
}

void LedgerPage::newEntry()
{
    const auto open = [this](const Chart& chart) { (new EntryForm(*this, chart, shownCurrency()))->open(); };
    readThenOpen(services().ledger.chart(), open);
}

} // namespace diwan
