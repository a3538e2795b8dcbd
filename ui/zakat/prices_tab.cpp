#include "ui/zakat/prices_tab.h"

#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "models/zakat/steps.h"
#include "services/zakat/price_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/card.h"
#include "ui/widgets/time_chart.h"
#include "ui/zakat/price_forms.h"

namespace diwan {

PricesTab::PricesTab(DeskPage& page, std::function<Currency()> currency)
    : DeskTab(page, "pricesTab")
    , m_currency(std::move(currency))
    , m_metal(
          makeFilter("priceMetal", tr("Metal"), DeskWords::choicesOf<Metal>(), [this](const QString&) { refresh(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_card(new Card)
    , m_chart(new TimeChart("nisabChart", tr("The nisab over the last year"),
                            {.series = {{tr("Nisab"), SeriesColor::Green, SeriesStyle::Filled}},
                             .axis = TimeChartOptions::Axis::Dates,
                             .shape = TimeChartOptions::Shape::Lines,
                             .baseline = TimeChartOptions::Baseline::Lowest,
                             .axisText = [this](qint64 minor) { return formatCompactMoney({minor, m_currency()}); },
                             .hoverText = [this](qint64 minor) { return formatMoney({minor, m_currency()}); },
                             .emptyText = tr("No price in the last year")}))
    , m_fetch(makeButton({"fetchPrices", tr("Fetch today's"), Icon::Refresh, [this] { fetch(); }}))
{
    m_table->sortBy("date", Qt::DescendingOrder);
    m_table->onActivated([&page](const FlaggedPrice& row) {
        PriceForms::setPrice(page, row.price.currency, row.price.metal, row.price.date);
    });
    m_card->body().addWidget(m_chart, 1);
    layOut({m_metal, nullptr, m_fetch,
            makeButton({"importPrices", tr("Import…"), Icon::Import,
                        [this, &page] { PriceForms::importPrices(page, metal()); }}),
            makeButton({"setPrice", tr("Set a price…"), Icon::Plus,
                        [this, &page] { PriceForms::setPrice(page, m_currency(), metal()); }})},
           {{m_card, 11}, {m_table, 9}});
}

Metal PricesTab::metal() const
{
    return parseCode<Metal>(m_metal->currentData().toString());
}

TableSpec<FlaggedPrice> PricesTab::tableSpec() const
{
    using Row = const FlaggedPrice&;
    return {.name = "priceTable",
            .accessibleName = tr("Prices"),
            .columns = {{tr("Date"), [](Row row) { return formatDate(row.price.date); }, "date", CellKind::Date},
                        {tr("Price"),
                         [](Row row) { return describePrice(row.price); },
                         {},
                         CellKind::Amount,
                         ColumnWidth::Stretch},
                        {tr("Flag"),
                         [](Row row) {
                             return row.doubt.isEmpty() ? Cell() : Cell(tr("Implausible"), Tone::Warning, row.doubt);
                         },
                         {},
                         CellKind::Status}},
            .key = [](Row row) { return row.price.date.toString(Qt::ISODate); },
            .load =
                [this](const PageRequest& rows) {
                    return services().prices.list(codeOf(metal()), m_currency().code(), rows);
                },
            .empty = {Icon::Zakat, tr("No prices yet"), tr("Set one, or import a file of them.")}};
}

void PricesTab::refresh()
{
    m_fetch->setVisible(services().prices.hasFeed());
    if (const QString shown = codeOf(metal()) + m_currency().code(); std::exchange(m_shown, shown) != shown) {
        m_reading.drop();
        m_table->reload();
    } else {
        m_table->refresh();
    }
    m_card->setTitle(metal() == Metal::Gold ? tr("The nisab at each day's gold price")
                                            : tr("The nisab at each day's silver price"));
    const QDate today = desk().today();
    const QDate first = today.addYears(-1);
    page().reread(m_reading, services().prices.nisabs(metal(), m_currency(), first, today),
                  [this, first, today](const QList<NisabHistory::PricedDay>& days) {
                      QList<ChartPoint> points;
                      for (const auto& [day, nisab] : days)
                          points += ChartPoint{day.startOfDay().toMSecsSinceEpoch(), nisab.minorUnits()};
                      m_chart->setPoints({points}, first.startOfDay(), today.startOfDay());
                  });
}

void PricesTab::fetch()
{
    page().act(m_fetch, services().prices.fetch(codeOf(metal())), [this](const QList<FetchedPrice>& prices) {
        QStringList lastKnown;
        for (const FetchedPrice& each : prices) {
            if (each.feedFault && each.feedFault->code() == priceHeldCode)
                return page().announce(each.feedFault->summary(), Tone::Warning);
            if (each.feedFault)
                lastKnown +=
                    tr("%1 (%2)").arg(describePrice(each.price), PriceForms::ageOf(each.price, desk().today()));
        }
        const qint64 news = std::ranges::count(prices, true, &FetchedPrice::isNews);
        if (!lastKnown.isEmpty()) {
            page().announce(tr("The price feed is not answering, so the last known price still applies: %1.")
                                .arg(lastKnown.join(", ")),
                            Tone::Warning);
        } else {
            page().announce(news == 0 ? tr("The book already has the feed's latest prices.")
                                      : tr("New prices from the feed: %1.").arg(formatCount(news)));
        }
    });
}

} // namespace diwan
