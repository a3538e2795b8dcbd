#include "ui/zakat/zakat_page.h"

#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "services/funds/holder_payments.h"
#include "services/imports/import_type.h"
#include "services/oversight/book_watcher.h"
#include "services/settings/settings_service.h"
#include "services/zakat/account_records.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/dues_service.h"
#include "services/zakat/run_service.h"
#include "services/zakat/zakat_policy_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/stat_tile.h"
#include "ui/zakat/accounts_tab.h"
#include "ui/zakat/anniversaries_tab.h"
#include "ui/zakat/calculator_dialog.h"
#include "ui/zakat/calendar_tab.h"
#include "ui/zakat/dues_tab.h"
#include "ui/zakat/payouts_tab.h"
#include "ui/zakat/policies_tab.h"
#include "ui/zakat/price_forms.h"
#include "ui/zakat/prices_tab.h"
#include "ui/zakat/recipients_tab.h"
#include "ui/zakat/results_tab.h"
#include "ui/zakat/run_forms.h"
#include "ui/zakat/runs_tab.h"

namespace diwan {

ZakatPage::ZakatPage(const Desk& desk)
    : DeskPage(desk, "zakat", tr("Zakat"), tr("What each holder owes, and where it goes"))
    , m_currency(makeFilter("zakatCurrency", tr("Currency of the figures"), DeskWords::currencies({desk.currency()}),
                            [this](const QString&) {
                                m_readingNisab.drop();
                                refresh();
                            }))
    , m_nisab(new StatTile("nisabTile", tr("Nisab today")))
    , m_due(new StatTile("dueTile", tr("Due")))
    , m_collected(new StatTile("collectedTile", tr("Collected")))
    , m_outstanding(new StatTile("outstandingTile", tr("Outstanding")))
    , m_tabs(new DeskTabs("zakatTabs", tr("Parts of the zakat desk")))
{
    follow<PricesChanged, AccountsChanged, ZakatRunChanged, ZakatPoliciesChanged, CalendarChanged, JobChanged,
           SettingsChanged, DonationsRecorded, HolderPaymentsChanged, FundsChanged, RecipientsChanged>();
    addControl(new Label(tr("Figures in"), TextRole::Muted));
    addControl(m_currency);
    addButton({"openCalculator", tr("Calculator…"), Icon::Zakat, [this] {
                   readThenOpen(services().zakatPolicies.shelf(), [this](const PolicyShelf& shelf) {
                       (new CalculatorDialog(*this, shownCurrency(), shelf))->open();
                   });
               }});
    addButtonFor(Permission::Operate, AccountsTab::importAction(*this));
    m_run = addButtonFor(Permission::Operate, {"runZakat", tr("Run zakat…"), Icon::Play, [this] { askToRun(); }},
                         ButtonKind::Primary);
    m_nisab->onClicked([this] { PriceForms::setPrice(*this, shownCurrency()); });
    m_due->onClicked([this] { focusOn({{"tab", "dues"}}); });
    m_collected->onClicked([this] { this->desk().go("donations", {{"fund", zakatFund}}); });
    m_outstanding->onClicked([this] { focusOn({{"tab", "dues"}, {"show", "outstanding"}}); });
    addTabs();
    body().setSpacing(space::small);
    body().addLayout(makeRow({m_nisab, m_due, m_collected, m_outstanding}, space::medium));
    body().addWidget(m_tabs, 1);
}

void ZakatPage::addTabs()
{
    const auto currency = [this] { return shownCurrency(); };
    auto* anniversaries = new AnniversariesTab(*this);
    const auto forgetOn = [this, anniversaries]<typename... Events>() {
        const auto forget = [this, anniversaries] {
            anniversaries->forget();
            markStale();
        };
        (m_forAnniversaries.push_back(desk().caller.watch<Events>(services().events, this, forget)), ...);
    };
    forgetOn.operator()<PricesChanged, AccountsChanged, ZakatRunDecided, ZakatPoliciesChanged, CalendarChanged,
                        SettingsChanged, BookChangedElsewhere>();
    m_tabs->addTab(new RunsTab(*this, {{}, tr("Run zakat…"), Icon::Play, [this] { askToRun(); }},
                               AccountsTab::importAction(*this)),
                   tr("Runs"));
    m_tabs->addTab(new ResultsTab(*this), tr("Results"));
    m_tabs->addTab(new DuesTab(*this), tr("Owed"));
    m_tabs->addTab(new AccountsTab(*this), tr("Accounts"));
    m_tabs->addTab(anniversaries, tr("Anniversaries"));
    m_tabs->addTab(new PayoutsTab(*this, currency), tr("Payouts"));
    m_tabs->addTab(new RecipientsTab(*this, currency), tr("Recipients"));
    m_tabs->addTab(new PricesTab(*this, currency), tr("Prices"));
    m_tabs->addTab(new PoliciesTab(*this), tr("Policies"));
    m_tabs->addTab(new CalendarTab(*this), tr("Calendar"));
}

Currency ZakatPage::shownCurrency() const
{
    return Currency::parse(m_currency->currentData().toString());
}

void ZakatPage::refresh()
{
    reread(m_readingCurrencies, services().accounts.currencies(),
           [this](const QList<Currency>& currencies) { offerChoices(m_currency, DeskWords::currencies(currencies)); });
    readNisab();
    reread(m_readingDues, services().dues.summary(), std::bind_front(&ZakatPage::showDues, this));
    m_tabs->refresh();
}

void ZakatPage::readNisab()
{
    const auto show = [this](const NisabUnderPolicy& nisab) {
        const WorkingStep working = nisabStep(nisab, nisab.policy.rules);
        m_nisab->setFigure(
            formatMoney(nisab.amount),
            nisab.price
                ? tr("%1 price %2").arg(titleOf(nisab.price->metal), PriceForms::ageOf(*nisab.price, desk().today()))
                : tr("As announced"));
        m_nisab->setToolTip(plainToolTip(tr("%1: %2").arg(nisab.policy.reference(), working.detail)));
    };
    reread(m_readingNisab, services().assessments.nisab(shownCurrency().code(), {}), show, [this](const Error& error) {
        m_nisab->setFigure(u"–"_qs, tr("No recent price. Click to set one."), Tone::Warning);
        m_nisab->setToolTip(plainToolTip(error.message()));
    });
}

void ZakatPage::showDues(const DuesSummary& dues)
{
    const Currency currency = shownCurrency();
    const auto show = [currency](StatTile* tile, const Totals& totals, const QString& detail) {
        tile->setFigure(formatMoney(totals.in(currency)), DeskWords::withOtherCurrencies(detail, totals, currency));
        tile->setToolTip(totals.isEmpty() ? QString() : plainToolTip(formatTotals(totals)));
    };
    show(m_due, dues.due, dues.due.isEmpty() ? tr("Nothing is approved yet") : tr("By approved runs"));
    show(m_outstanding, dues.outstanding, tr("Yet to be paid"));
    const Money besides = dues.inAdvance.in(currency) + dues.unassigned.in(currency);
    m_collected->setFigure(formatMoney(dues.collected.in(currency)),
                           besides.isZero() ? tr("Of what is due")
                                            : tr("And %1 of other zakat").arg(formatAmount(besides)));
    m_collected->setToolTip(
        plainToolTip(tr("Paid in advance: %1\nFrom givers who named no holder: %2")
                         .arg(formatMoney(dues.inAdvance.in(currency)), formatMoney(dues.unassigned.in(currency)))));
}

void ZakatPage::focusOn(const Focus& focus)
{
    if (const auto currency = Currency::find(focus.value("set-price")))
        return PriceForms::setPrice(*this, *currency);
    const QString import = focus.value("import");
    m_tabs->focusOn(import.isEmpty() ? focus : Focus{{"tab", import}});
    if (import == codeOf(ImportType::Accounts))
        AccountsTab::importAction(*this, focus.value("file")).run();
    else if (import == codeOf(ImportType::Prices))
        PriceForms::importPrices(*this, Metal::Gold, focus.value("file"));
}

void ZakatPage::askToRun()
{
    if (m_run->isEnabled())
        readThenOpen(services().zakatPolicies.shelf(), [this](const PolicyShelf& shelf) {
            RunForms::start(*this, shelf, std::bind_front(&ZakatPage::run, this));
        });
}

void ZakatPage::run(const QString& date, const QString& policy)
{
    const auto showRun = [this](const ZakatRun& run) {
        focusOn({{"tab", "results"}});
        focusOn({{"tab", "runs"}, {"run", QString::number(run.id.value)}});
        announce(tr("Run %1 is a draft, for you to review. Holders who owe zakat: %2 of %3.")
                     .arg(QString::number(run.id.value), formatCount(run.liable), formatCount(run.assessed)));
    };
    banner().showMessage(Tone::Info, tr("The run has started. Its progress is at the foot of the window."));
    act(m_run, services().runs.run(date, policy), showRun, [this, date, policy](const Error& error) {
        PriceForms::showRefusal(*this, error,
                                {"runAgain", tr("Run again"), Icon::Play, [this, date, policy] { run(date, policy); }});
    });
}

} // namespace diwan
