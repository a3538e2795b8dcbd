#include "ui/overview/overview_page.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/day_close_service.h"
#include "services/donations/donation_records.h"
#include "services/donations/recurring_records.h"
#include "services/funds/fund_records.h"
#include "services/funds/holder_payments.h"
#include "services/jobs/job.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/monitoring/dumps/crashes.h"
#include "services/notices/notices.h"
#include "services/operations/approval_records.h"
#include "services/payments/intents.h"
#include "services/schedules/scheduler.h"
#include "services/settings/settings_service.h"
#include "services/zakat/account_records.h"
#include "services/zakat/price_records.h"
#include "services/zakat/run_records.h"
#include "ui/alerts/alert_steps.h"
#include "ui/desk/desk_words.h"
#include "ui/executors/executor_strip.h"
#include "ui/overview/attention_list.h"
#include "ui/overview/overview_figures.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/scroll_pane.h"
#include "ui/widgets/stat_tile.h"
#include "ui/widgets/ticker.h"

namespace diwan {

OverviewPage::OverviewPage(const Desk& desk)
    : DeskPage(desk, "overview", tr("Overview"), tr("Today's work, and what needs you"))
    , m_currency(makeFilter("overviewCurrency", tr("Currency of the figures"), DeskWords::currencies({desk.currency()}),
                            [this](const QString&) { draw(); }))
    , m_today(makeTile("todayTile", tr("Donations today"), "donations", {{"days", "1"}}))
    , m_zakatDue(makeTile("zakatDueTile", tr("Zakat due"), "zakat", {{"tab", "dues"}, {"show", "outstanding"}}))
    , m_zakatHeld(makeTile("zakatHeldTile", tr("Zakat collected"), "donations", {{"fund", zakatFund}}))
    , m_arrears(makeTile("arrearsTile", tr("In arrears"), "contracts", {{"status", "arrears"}}))
    , m_chartCard(new Card)
    , m_chart(new BarChart("donationsChart", tr("Donations in the last 30 days"),
                           {.series = {{tr("Donations")}},
                            .categoryTitle = tr("Date"),
                            .axisText = [this](qint64 minor) { return formatCompactMoney({minor, shownCurrency()}); },
                            .hoverText = [this](qint64 minor) { return formatMoney({minor, shownCurrency()}); },
                            .emptyText = tr("None in this currency")}))
    , m_attention(new AttentionList(
          [&desk](const QString& alert) { desk.go("executors", {{"tab", "alerts"}, {"alert", alert}}); }))
{
    follow<DonationsRecorded, PaymentChanged, NoticesChanged, PricesChanged, AccountsChanged, ZakatRunChanged,
           ContractChanged, DayClosed, JobChanged, ScheduleChanged, SettingsChanged, FundsChanged, RecurringChanged,
           ZakatPoliciesChanged, HolderPaymentsChanged, ApprovalsChanged>();
    addControl(new Label(tr("Figures in"), TextRole::Muted));
    addControl(m_currency);
    addButtonFor(
        Permission::Operate,
        {"overviewNewDonation", tr("New donation"), Icon::Plus, [&desk] { desk.go("donations", {{"new", {}}}); }},
        ButtonKind::Primary);
    addAttentionItems();

    m_chartCard->body().addWidget(m_chart, 1);
    auto* funds = new Card(tr("Funds held"));
    QVBoxLayout* fundList = makeColumn({nullptr});
    fundList->insertLayout(0, m_fundRows);
    funds->body().addWidget(makeScrollPane(fundList));
    QHBoxLayout* middle = makeRow({}, space::medium);
    for (const auto& [card, share] : {std::pair<QWidget*, int>{m_chartCard, 40}, {funds, 27}, {m_attention, 33}}) {
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        middle->addWidget(card, share);
    }
    body().addLayout(makeRow({m_today, m_zakatDue, m_zakatHeld, m_arrears}, space::medium));
    body().addLayout(middle, 1);
    body().addWidget(new ExecutorStrip(services().sampler,
                                       [&desk](const QString& name) { desk.go("executors", {{"executor", name}}); }));

    // Reminders, and the figures in an alert, change with no event.
    new Ticker(*this, std::chrono::seconds(1), [this] { drawAttention(); });
}

OverviewPage::~OverviewPage() = default;

StatTile* OverviewPage::makeTile(const QString& name, const QString& caption, const QString& page, const Focus& focus)
{
    auto* tile = new StatTile(name, caption);
    tile->onClicked([this, page, focus] { desk().go(page, focus); });
    return tile;
}

void OverviewPage::addAttentionItems()
{
    const auto link = [this](const QString& name, Tone tone, const QString& text, const QString& page,
                             const Focus& focus) {
        m_attention->addItem(name, tone,
                             {name + "Action", text, Icon::None, [this, page, focus] { desk().go(page, focus); }});
    };
    const auto askGateway = [this] { DeskWords::askGateway(*this, m_askGateway); };
    const auto sendAgain = [this] { AlertSteps::resendMessages(*this, m_sendAgain); };
    const auto showCrash = [this] {
        const std::optional<CrashFound> crash = unseenCrash();
        m_wasCrashShown = true;
        if (crash)
            desk().go("threads", {{"crash", crash->key}});
    };
    const auto remind = [this](const QString& name, Tone tone, Reminder Reminders::* which) {
        const auto show = [this, which] {
            // From a copy, since showing it may clear it.
            std::invoke(std::function((desk().reminders.*which).show));
            draw();
        };
        m_attention->addItem(name, tone, {name + "Action", tr("Show"), Icon::None, show});
    };
    const auto setPrice = [this] { desk().go("zakat", {{"set-price", m_figures->unpricedCurrencies.value(0)}}); };
    remind("failedCheck", Tone::Error, &Reminders::failedCheck);
    m_attention->addItem("crashFound", Tone::Warning, {"crashFoundAction", tr("Show"), Icon::None, showCrash});
    remind("lastImport", Tone::Warning, &Reminders::lastImport);
    link("unfinishedJobs", Tone::Warning, tr("Resume…"), "jobs", {{"show", "unfinished"}});
    link("failedSchedules", Tone::Warning, tr("Show"), "jobs", {{"tab", "schedules"}});
    link("suspense", Tone::Error, tr("Show"), "donations", {{"tab", "payments"}});
    link("waitingApprovals", Tone::Info, tr("Review"), "approvals", {{"show", "waiting"}});
    link("declinedRecurring", Tone::Warning, tr("Show"), "donations", {{"tab", "recurring"}, {"show", "declined"}});
    m_askGateway =
        m_attention->addItem("pendingPayments", Tone::Warning, {"askGateway", tr("Ask now"), Icon::None, askGateway});
    link("stalePayments", Tone::Error, tr("Show"), "donations", {{"tab", "payments"}});
    m_sendAgain =
        m_attention->addItem("failedNotices", Tone::Warning, {"sendAgain", tr("Resend"), Icon::None, sendAgain});
    link("unknownNotices", Tone::Warning, tr("Show"), "donations", {{"tab", "messages"}});
    link("lateContracts", Tone::Warning, tr("Show"), "contracts", {{"status", "arrears"}});
    link("stoppedCards", Tone::Warning, tr("Show"), "contracts", {{"status", "card-stopped"}});
    link("openDays", Tone::Info, tr("Show"), "ledger", {{"tab", "days"}});
    m_attention->addItem("unpriced", Tone::Info, {"unpricedAction", tr("Set price"), Icon::None, setPrice});
    link("zakatDraft", Tone::Info, tr("Review"), "zakat", {{"tab", "runs"}});
    link("underWay", Tone::Info, tr("Show"), "contracts", {{"status", "under-way"}});
}

void OverviewPage::refresh()
{
    reread(m_reading, readOverview(&services(), desk().today()), [this](OverviewFigures figures) {
        m_figures = std::make_unique<OverviewFigures>(std::move(figures));
        offerChoices(m_currency, DeskWords::currencies(m_figures->currencies(desk().currency())));
        draw();
    });
}

Currency OverviewPage::shownCurrency() const
{
    return Currency::parse(m_currency->currentData().toString());
}

void OverviewPage::draw()
{
    if (!m_figures)
        return;
    drawTiles();
    drawChart();
    drawFunds();
    drawAttention();
}

void OverviewPage::drawTiles()
{
    const auto show = [currency = shownCurrency()](StatTile* tile, const Totals& totals, const QString& detail,
                                                   Tone tone = Tone::Neutral) {
        tile->setFigure(formatMoney(totals.in(currency)), DeskWords::withOtherCurrencies(detail, totals, currency),
                        tone);
        tile->setToolTip(totals.isEmpty() ? QString() : plainToolTip(formatTotals(totals)));
    };
    const DonationTotals& today = m_figures->days.last();
    show(m_today, today.totals, DeskWords::gifts(today.count));
    if (!m_figures->dues.due.isEmpty())
        show(m_zakatDue, m_figures->dues.outstanding, tr("Outstanding"));
    else if (const auto& run = m_figures->run)
        show(m_zakatDue, run->due, tr("%1 of %2").arg(titleOf(run->status), formatDay(run->date)));
    else
        m_zakatDue->setFigure(u"–"_qs, tr("No run yet"));
    show(m_zakatHeld, m_figures->dues.received, tr("All time"));
    const qint64 late = m_figures->portfolio.inArrears;
    show(m_arrears, m_figures->portfolio.arrears, tr("%Ln contracts", nullptr, forPlural(late)),
         late > 0 ? Tone::Warning : Tone::Neutral);
}

void OverviewPage::drawChart()
{
    QStringList days;
    QList<qint64> amounts;
    for (const auto& [day, sum] : m_figures->days.asKeyValueRange()) {
        days += formatDay(day);
        amounts += sum.totals.in(shownCurrency()).minorUnits();
    }
    m_chartCard->setTitle(tr("Donations in %1, last 30 days").arg(shownCurrency().code()));
    m_chart->setBars(days, {amounts});
}

void OverviewPage::drawFunds()
{
    for (const auto& [fund, held] : m_figures->funds) {
        const QString title = m_figures->fundTitles.value(fund, fund);
        StatTile*& tile = m_funds[fund];
        if (!tile) {
            tile = makeTile(fund + "Fund", title, "donations", {{"fund", fund}});
            tile->makeCompact();
            m_fundRows->addWidget(tile);
        }
        tile->setCaption(DeskWords::withOtherCurrencies(title, held, shownCurrency()));
        tile->setFigure(formatMoney(held.in(shownCurrency())));
        tile->setToolTip(held.isEmpty() ? QString() : plainToolTip(formatTotals(held)));
    }
}

std::optional<CrashFound> OverviewPage::unseenCrash() const
{
    const QList<CrashFound> crashes = services().crashes.found();
    return m_wasCrashShown || crashes.isEmpty() ? std::nullopt : std::optional(crashes.first());
}

// It needs no figures, since alerts matter most when the book does not answer.
void OverviewPage::drawAttention()
{
    QList<Alert> alerts = services().alerts.active();
    // The item "unpriced" says the same, and has the button that mends it.
    const bool isPriceAlerted =
        m_figures && !m_figures->unpricedCurrencies.isEmpty()
        && alerts.removeIf([](const Alert& alert) { return alert.kind == AlertKind::StalePrice; }) > 0;
    m_attention->setTone("unpriced", isPriceAlerted ? Tone::Warning : Tone::Info);
    m_attention->setAlerts(alerts);
    const std::optional<CrashFound> crash = unseenCrash();
    m_attention->setText("crashFound",
                         crash ? tr("Diwan crashed on %1. What was in the book is safe.").arg(formatDateTime(crash->at))
                               : QString());
    m_attention->setText("failedCheck", desk().reminders.failedCheck.text);
    m_attention->setText("lastImport", desk().reminders.lastImport.text);
    if (m_figures)
        drawCounts(alerts);
}

void OverviewPage::drawCounts(const QList<Alert>& alerts)
{
    const auto count = [this](const QString& name, qint64 number, const QString& text) {
        m_attention->setText(name, number == 0 ? QString() : text.arg(formatCount(number)));
    };
    const OverviewFigures& figures = *m_figures;
    // An alert that gives one of these numbers stands in for its item.
    const bool tellsOfPayments = std::ranges::count(alerts, u"gateway"_qs, &Alert::subject) > 0;
    const bool tellsOfNotices = std::ranges::count(alerts, AlertKind::FailedNotices, &Alert::kind) > 0;
    count("unfinishedJobs", figures.unfinishedJobs, tr("Jobs left unfinished: %1"));
    count("failedSchedules", figures.failedSchedules, tr("Schedules whose last run failed: %1"));
    count("suspense", figures.payments.suspense.count, tr("Card payments held in suspense: %1"));
    count("pendingPayments", tellsOfPayments ? 0 : figures.payments.pending.count,
          tr("Card payments with no answer yet: %1"));
    count("stalePayments", figures.stalePayments, tr("Card payments with no answer for over an hour: %1"));
    count("waitingApprovals", figures.waitingApprovals, tr("Requests waiting for approval: %1"));
    count("declinedRecurring", figures.declinedRecurring, tr("Recurring gifts that were declined: %1"));
    count("failedNotices", tellsOfNotices ? 0 : figures.failedNotices, tr("Messages that failed: %1"));
    count("unknownNotices", figures.unknownNotices, tr("Messages that may not have left: %1"));
    count("lateContracts", figures.portfolio.inArrears, tr("Contracts in arrears: %1"));
    count("stoppedCards", figures.portfolio.stoppedCards, tr("Contracts whose card has stopped: %1"));
    count("openDays", figures.portfolio.daysToClose, tr("Past days that are not closed: %1"));
    count("underWay", figures.portfolio.underWay, tr("Contracts awaiting a step: %1"));
    count("zakatDraft", figures.run && figures.run->status == RunStatus::Draft ? figures.run->liable : 0,
          tr("Holders in a zakat run that awaits review: %1"));
    const QStringList& unpriced = figures.unpricedCurrencies;
    m_attention->setText("unpriced", unpriced.isEmpty()
                                         ? QString()
                                         : (figures.nisabMetal == Metal::Gold ? tr("No recent gold price in %1")
                                                                              : tr("No recent silver price in %1"))
                                               .arg(unpriced.join(", ")));
}

} // namespace diwan
