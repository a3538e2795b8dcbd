#include "ui/contracts/portfolio_tab.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/stat_tile.h"

#include <QTableView>

namespace diwan {

namespace {

constexpr qsizetype monthsCharted = 24;

PortfolioReport emptyReport(Currency currency)
{
    const Money zero = Money::zero(currency);
    return {Ageing(currency), zero, zero, zero, zero};
}

QWidget* chartOverTable(BarChart* chart, QWidget* table)
{
    auto* card = new Card(chart->accessibleName());
    card->body().addWidget(chart);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* both = new QWidget;
    QVBoxLayout* column = makeColumn();
    column->addWidget(card, 2);
    column->addWidget(table, 3);
    both->setLayout(column);
    return both;
}

} // namespace

PortfolioTab::PortfolioTab(DeskPage& page, Open open)
    : DeskTab(page, "portfolioTab")
    , m_open(std::move(open))
    , m_shown(emptyReport(desk().currency()))
    , m_currency(makeFilter("portfolioCurrency", tr("Currency of the figures"),
                            DeskWords::currencies({desk().currency()}), [this](const QString&) { showReport(); }))
    , m_outstanding(makeTile("portfolioOutstanding", tr("Outstanding"), {.status = codeOf(ContractStatus::Active)}))
    , m_over30(makeTile("atRisk30", tr("At risk, over 30 days"), {.group = codeOf(ContractGroup::AtRisk30)}))
    , m_over90(makeTile("atRisk90", tr("At risk, over 90 days"), {.group = codeOf(ContractGroup::AtRisk90)}))
    , m_deferred(makeTile("deferredProfit", tr("Deferred profit"), {.status = codeOf(ContractStatus::Active)}))
    , m_charity(makeTile("charityPayable", tr("Held for charity"), {.group = codeOf(ContractGroup::Charity)}))
    , m_ageingChart(makeChart("ageingChart", tr("Outstanding on late contracts, by days late"), tr("Days late"),
                              tr("Nothing is late")))
    , m_expectedChart(makeChart("expectedChart", tr("Expected cash, by month"), tr("Month"), tr("Nothing is expected")))
    , m_ageing(new PagedTable(desk().caller, ageingSpec()))
    , m_expected(new PagedTable(desk().caller, expectedSpec()))
{
    m_ageing->onActivated([this](AgeBand band) { openBand(band); });
    m_expected->onActivated([this](const ExpectedCash& cash) { openMonth(cash.month); });
    m_ageingChart->onBarClicked([this](qsizetype bar) { openBand(AgeBand(bar + 1)); });
    m_expectedChart->onBarClicked([this](qsizetype bar) { openMonth(m_shown.expected.at(bar).month); });

    QHBoxLayout* tiles = makeRow();
    for (StatTile* tile : {m_outstanding, m_over30, m_over90, m_deferred, m_charity})
        tiles->addWidget(tile, 1);
    QHBoxLayout* halves = makeRow();
    halves->addWidget(chartOverTable(m_ageingChart, m_ageing), 1);
    halves->addWidget(chartOverTable(m_expectedChart, m_expected), 1);
    QVBoxLayout* column = makeColumn();
    column->addLayout(tiles);
    column->addLayout(halves, 1);
    setLayout(column);
}

StatTile* PortfolioTab::makeTile(const QString& name, const QString& caption, const ContractFilter& behindIt)
{
    auto* tile = new StatTile(name, caption);
    tile->onClicked([this, caption, behindIt] { open(caption, behindIt); });
    return tile;
}

BarChart* PortfolioTab::makeChart(const QString& name, const QString& title, const QString& categoryTitle,
                                  const QString& emptyText)
{
    return new BarChart(
        name, title,
        {.series = {{title}},
         .categoryTitle = categoryTitle,
         .axisText = [this](qint64 minor) { return formatCompactMoney({minor, m_shown.ageing.currency()}); },
         .hoverText = [this](qint64 minor) { return formatMoney({minor, m_shown.ageing.currency()}); },
         .emptyText = emptyText});
}

TableSpec<AgeBand> PortfolioTab::ageingSpec() const
{
    const auto part = [this](AgeBand band) { return m_shown.ageing.bands.at(qsizetype(band)); };
    constexpr auto bands = valuesOf<AgeBand>();
    return {
        .name = "ageingTable",
        .accessibleName = tr("Ageing"),
        .columns =
            {{tr("Days late"), [](AgeBand band) { return titleOf(band); }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Contracts"),
              [part](AgeBand band) { return formatCount(part(band).contracts); },
              {},
              CellKind::Amount},
             {tr("Outstanding"),
              [part](AgeBand band) { return formatAmount(part(band).outstanding); },
              {},
              CellKind::Amount}},
        .rows = [bands] { return QList<AgeBand>(bands.begin(), bands.end()); }};
}

TableSpec<ExpectedCash> PortfolioTab::expectedSpec() const
{
    using Row = const ExpectedCash&;
    return {
        .name = "expectedTable",
        .accessibleName = tr("Expected cash"),
        .columns =
            {{tr("Month"), [](Row row) { return formatMonth(row.month); }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Instalments"), [](Row row) { return formatCount(row.instalments); }, {}, CellKind::Amount},
             {tr("Expected"), [](Row row) { return formatAmount(row.amount); }, {}, CellKind::Amount}},
        .rows = [this] { return m_shown.expected; },
        .empty = {Icon::Contracts, tr("No instalments are to come"), {}}};
}

void PortfolioTab::open(const QString& title, ContractFilter filter) const
{
    filter.currency = m_shown.ageing.currency().code();
    m_open(tr("%1 · %2").arg(title, filter.currency), filter);
}

void PortfolioTab::openBand(AgeBand band) const
{
    open(titleOf(band), {.band = codeOf(band)});
}

void PortfolioTab::openMonth(QDate month) const
{
    open(tr("Due in %1").arg(formatMonth(month)), {.dueIn = isoText(month).left(7)});
}

void PortfolioTab::refresh()
{
    page().reread(m_reading, services().portfolio.reports(), [this](QList<PortfolioReport> reports) {
        m_reports = std::move(reports);
        QList<Currency> currencies;
        for (const PortfolioReport& report : std::as_const(m_reports))
            currencies += report.ageing.currency();
        offerChoices(m_currency, DeskWords::currencies(currencies.isEmpty() ? QList{desk().currency()} : currencies));
        showReport();
    });
}

void PortfolioTab::showReport()
{
    const Currency currency = Currency::find(m_currency->currentData().toString()).value_or(desk().currency());
    const auto found = std::ranges::find(m_reports, currency, [](const auto& each) { return each.ageing.currency(); });
    m_shown = found == m_reports.end() ? emptyReport(currency) : *found;

    const Ageing& ageing = m_shown.ageing;
    const Ageing::Part all = ageing.from(AgeBand::Current);
    m_outstanding->setFigure(formatMoney(all.outstanding), tr("Contracts: %1").arg(formatCount(all.contracts)));
    for (const auto& [tile, band] : {std::pair{m_over30, atRisk30}, {m_over90, atRisk90}}) {
        tile->setFigure(formatMoney(ageing.from(band).outstanding),
                        tr("%1 % of the portfolio").arg(formatDecimal(ageing.percentFrom(band), 1)),
                        ageing.from(band).contracts > 0 ? Tone::Warning : Tone::Neutral);
    }
    m_deferred->setFigure(formatMoney(m_shown.deferredProfit), tr("At the last day close"));
    m_charity->setFigure(formatMoney(m_shown.charityPayable), tr("From late charges"));

    QStringList bands;
    QList<qint64> late;
    for (qsizetype band = 1; band < ageing.bands.size(); ++band) {
        const QString least = formatCount(leastDaysLate(AgeBand(band)));
        bands += AgeBand(band) == AgeBand::Over180
                     ? QString("%1+").arg(least)
                     : QString("%1–%2").arg(least, formatCount(leastDaysLate(AgeBand(band + 1)) - 1));
        late += ageing.bands[band].outstanding.minorUnits();
    }
    m_ageingChart->setBars(bands, {late});
    QStringList months;
    QList<qint64> amounts;
    for (const ExpectedCash& cash : m_shown.expected.mid(0, monthsCharted)) {
        months += formatMonth(cash.month);
        amounts += cash.amount.minorUnits();
    }
    m_expectedChart->setBars(months, {amounts});
    m_ageing->refresh();
    m_expected->refresh();
}

} // namespace diwan
