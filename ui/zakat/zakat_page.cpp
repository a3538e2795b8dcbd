#include "ui/zakat/zakat_page.h"

#include "models/formats/formats.h"
#include "services/jobs/job.h"
#include "services/settings/settings_service.h"
#include "services/zakat/account_records.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/price_records.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_records.h"
#include "services/zakat/run_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/stat_tile.h"
#include "ui/widgets/time_chart.h"
#include "ui/zakat/zakat_forms.h"
#include "ui/zakat/zakat_tables.h"

#include <QMenu>

namespace diwan {

ZakatPage::ZakatPage(const Desk& desk)
    : DeskPage(desk, "zakat", tr("Zakat"), tr("The nisab, and what each holder owes"))
    , m_currency(makeChoice("zakatCurrency", tr("Currency of the figures"), DeskWords::currencies({desk.currency()}),
                            [this](const QString&) {
                                for (Latest* reading : {&m_readingNisab, &m_readingPrices, &m_readingRun})
                                    reading->drop();
                                readFigures();
                            }))
    , m_nisab(new StatTile("nisabTile", tr("Nisab today")))
    , m_due(new StatTile("dueTile", tr("Due in the latest run")))
    , m_chart(new TimeChart("nisabChart", tr("The nisab over the last year"),
                            {.series = {{tr("Nisab"), SeriesColor::Green, SeriesStyle::Filled}},
                             .axis = TimeChartOptions::Axis::Dates,
                             .shape = TimeChartOptions::Shape::Lines,
                             .baseline = TimeChartOptions::Baseline::Lowest,
                             .axisText = [this](qint64 minor) { return formatCompactMoney({minor, shownCurrency()}); },
                             .hoverText = [this](qint64 minor) { return formatMoney({minor, shownCurrency()}); },
                             .emptyText = tr("No gold price in the last year")}))
    , m_tables(new ZakatTables(desk, {.run = [this] { askToRun(); },
                                      .importAccounts = [this] { ZakatForms::importAccounts(this->desk(), *this); },
                                      .assess = [this](const QString& account) { assess(account); }}))
{
    follow<PricesChanged, AccountsChanged, ZakatRunChanged, JobChanged, SettingsChanged>();
    addButtons();
    m_nisab->onClicked([this] { setPrice(shownCurrency()); });
    m_due->onClicked([this] { focusOn({}); });
    auto* chartCard = new Card(tr("The nisab at each day's gold price"));
    chartCard->body().addWidget(m_chart, 1);
    chartCard->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QHBoxLayout* figures = makeRow({}, space::medium);
    figures->addLayout(makeColumn({m_nisab, m_due}), 1);
    figures->addWidget(chartCard, 2);
    body().setSpacing(space::small);
    body().addLayout(figures);
    body().addWidget(m_tables, 1);
}

void ZakatPage::addButtons()
{
    addControl(new Label(tr("Figures in"), TextRole::Muted));
    addControl(m_currency);
    m_prices = addButton({"goldPrice", tr("Gold price"), Icon::None, [] {}});
    auto* menu = new QMenu(m_prices);
    menu->addAction(tr("Set a price…"), this, [this] { setPrice(shownCurrency()); })->setObjectName("setPrice");
    menu->addAction(tr("Import prices…"), this, [this] { ZakatForms::importPrices(desk(), *this); })
        ->setObjectName("importPrices");
    QAction* fetch = menu->addAction(tr("Fetch today's prices"), this, &ZakatPage::fetchPrices);
    fetch->setObjectName("fetchPrices");
    connect(menu, &QMenu::aboutToShow, fetch, [this, fetch] { fetch->setVisible(services().prices.hasFeed()); });
    // Popped up here, since QPushButton::setMenu() would run an event loop of its own.
    m_prices->setIcon(themedIcon(Icon::Down));
    connect(m_prices, &QPushButton::clicked, menu,
            [this, menu] { menu->popup(m_prices->mapToGlobal(m_prices->rect().bottomLeft())); });
    addButton({"importAccounts", tr("Import accounts…"), Icon::Import,
               [this] { ZakatForms::importAccounts(desk(), *this); }});
    m_run = addButton({"runZakat", tr("Run zakat…"), Icon::Play, [this] { askToRun(); }}, ButtonKind::Primary);
}

Currency ZakatPage::shownCurrency() const
{
    return Currency::parse(m_currency->currentData().toString());
}

void ZakatPage::refresh()
{
    reread(m_readingCurrencies, services().accounts.currencies(),
           [this](const QList<Currency>& currencies) { offerChoices(m_currency, DeskWords::currencies(currencies)); });
    reread(m_countingAccounts, services().accounts.list({}, {.limit = 0}),
           [this](const Page<ListedAccount>& accounts) { m_tables->setHasAccounts(accounts.total > 0); });
    readFigures();
    m_tables->refresh();
}

void ZakatPage::readFigures()
{
    const Currency currency = shownCurrency();
    const QDate today = desk().today();
    const QDate first = today.addYears(-1);
    const auto showNisab = [this](const Nisab& nisab) {
        const MetalPrice& price = nisab.basis.price;
        m_nisab->setFigure(formatMoney(nisab.amount),
                           tr("Gold at %1, %2").arg(ZakatForms::priceText(price), ageOf(price)));
        m_nisab->setToolTip(plainToolTip(tr("The price is that of %1.").arg(formatDate(price.date))));
    };
    reread(m_readingNisab, services().assessments.nisab(currency.code(), {}), showNisab, [this](const Error& error) {
        m_nisab->setFigure(u"–"_qs, tr("No recent gold price. Click to set one."), Tone::Warning);
        m_nisab->setToolTip(plainToolTip(error.message()));
    });
    reread(m_readingPrices, services().prices.history(currency, first, today),
           [this, first, today](const QList<MetalPrice>& prices) {
               QList<ChartPoint> points;
               for (const MetalPrice& price : prices) {
                   Violations tooLarge;
                   const auto worth = [&](const QString&) {
                       return price.valueOf(services().assessments.policy().nisabGrams);
                   };
                   if (const auto nisab = tooLarge.read({}, {}, worth))
                       points += ChartPoint{price.date.startOfDay().toMSecsSinceEpoch(), nisab->minorUnits()};
               }
               m_chart->setPoints({points}, first.startOfDay(), today.startOfDay());
           });
    reread(m_readingRun, services().runs.latest(), [this, currency](const std::optional<ZakatRun>& run) {
        m_tables->setLatestRun(run);
        if (!run)
            return m_due->setFigure(u"–"_qs, tr("No run yet"));
        m_due->setFigure(formatMoney(run->due.in(currency)),
                         DeskWords::withOtherCurrencies(tr("As of %1").arg(formatDate(run->date)), run->due, currency));
        m_due->setToolTip(plainToolTip(formatTotals(run->due)));
    });
}

void ZakatPage::focusOn(const Focus& focus)
{
    m_tables->showLatestResults();
    markStale();
    if (const auto currency = Currency::find(focus.value("set-price")))
        setPrice(*currency);
}

void ZakatPage::setPrice(Currency currency)
{
    const auto onSet = [this](const MetalPrice& price) {
        announce(tr("Gold on %1 is %2.").arg(formatDate(price.date), ZakatForms::priceText(price)));
    };
    ZakatForms::setPrice(desk(), currency, onSet, this);
}

QString ZakatPage::ageOf(const MetalPrice& price) const
{
    const qint64 days = price.date.daysTo(desk().today());
    return days == 0 ? tr("from today") : days == 1 ? tr("1 day old") : tr("%1 days old").arg(formatCount(days));
}

void ZakatPage::fetchPrices()
{
    act(m_prices, services().prices.fetch(), [this](const QList<FetchedPrice>& prices) {
        QStringList lastKnown;
        for (const FetchedPrice& each : prices) {
            if (each.feedFault && each.feedFault->code() == priceHeldCode)
                return announce(each.feedFault->summary(), Tone::Warning);
            if (each.feedFault)
                lastKnown += tr("%1 (%2)").arg(ZakatForms::priceText(each.price), ageOf(each.price));
        }
        const qint64 news = std::ranges::count(prices, true, &FetchedPrice::isNews);
        if (!lastKnown.isEmpty()) {
            announce(tr("The price feed is not answering, so the last known gold price still applies: %1.")
                         .arg(lastKnown.join(", ")),
                     Tone::Warning);
        } else {
            announce(news == 0 ? tr("The book already has the feed's latest prices.")
                               : tr("New prices from the feed: %1.").arg(formatCount(news)));
        }
    });
}

void ZakatPage::askToRun()
{
    const auto showRun = [this](const ZakatRun& run) {
        m_tables->showLatestResults();
        const QString done = tr("Run %1 is done. Holders who owe zakat: %2 of %3, for %4.")
                                 .arg(QString::number(run.id.value), formatCount(run.liable), formatCount(run.assessed),
                                      formatTotals(run.due));
        if (run.isOutdated)
            announce(done + u' ' + outdatedRunWarning(), Tone::Warning);
        else
            announce(done);
    };
    const auto showRefusal = [this](const Error& error) {
        const auto unpriced =
            error.code() == "no-price" ? Currency::find(error.violations().value(0).value) : std::nullopt;
        banner().showError(error, unpriced ? Action{"setMissingPrice", tr("Set price"), Icon::None,
                                                    [this, unpriced] { setPrice(*unpriced); }}
                                           : Action());
    };
    const auto start = [this, showRun, showRefusal](const QString& date) {
        banner().showMessage(Tone::Info, tr("The run has started. Its progress is at the foot of the window."));
        act(m_run, services().runs.run(date), showRun, showRefusal);
    };
    if (m_run->isEnabled())
        ZakatForms::startRun(desk(), start, this);
}

void ZakatPage::assess(const QString& account)
{
    const auto show = [this](const AccountAssessed& assessed) {
        const Assessment& result = assessed.assessment;
        const QString wealth = assessed.accountsPooled == 1
                                   ? tr("%1 holds %2").arg(assessed.account, formatMoney(result.base))
                                   : tr("%1, pooled with its holder's other accounts, holds %2")
                                         .arg(assessed.account, formatMoney(result.base));
        banner().showMessage(
            Tone::Info,
            result.isLiable()
                ? tr("%1, which reaches the nisab of %2. The zakat due is %3.")
                      .arg(wealth, formatMoney(result.nisab), formatMoney(result.due))
                : tr("%1, which is below the nisab of %2. No zakat is due.").arg(wealth, formatMoney(result.nisab)));
    };
    if (!m_assessing.isPending())
        desk().caller.latest(m_assessing, this, services().assessments.assess(account, {}), show, errorToBanner());
}

} // namespace diwan
