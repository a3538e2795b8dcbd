#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/zakat/price_service.h"

namespace diwan {

namespace {

Report priceReport(const FlaggedPrice& flagged)
{
    const MetalPrice& price = flagged.price;
    return Report()
        .add("metal", Text::tr("Metal"), codeOf(price.metal))
        .add("price", Text::tr("Price"), price.price.toString())
        .add("currency", Text::tr("Currency"), price.currency.code())
        .add("per", Text::tr("Per"), codeOf(price.unit))
        .add("date", Text::tr("Date"), price.date)
        .add("doubt", Text::tr("Check it"), flagged.doubt);
}

Report setMetalPrice(Invocation& call)
{
    return priceReport(call.await(
        call.services().prices.set({call["METAL"], call["PRICE"], call["CURRENCY"], call["--per"], call["--date"]})));
}

Report listMetalPrices(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().prices.list(call["--metal"], call["CURRENCY"], page));
    };
    return Report().addTable(
        "prices",
        {{"date", Text::tr("Date")},
         {"price", Text::tr("Price"), figures},
         {"currency", Text::tr("Currency")},
         {"per", Text::tr("Per")},
         {"doubt", Text::tr("Check it")}},
        call.allRows(load, [](const FlaggedPrice& price) { return priceReport(price).json(); }, {.descending = true}));
}

Report importPriceFile(Invocation& call)
{
    const PriceImportRequest request{importRequestOf(call), call["--metal"], call["--per"]};
    return importReport(call.await(call.services().prices.import(request)));
}

Report fetchMetalPrices(Invocation& call)
{
    Report report;
    QJsonArray rows;
    qint64 imported = 0;
    for (const auto& [price, ageDays, isNews, feedFault] : call.await(call.services().prices.fetch(call["--metal"]))) {
        imported += isNews ? 1 : 0;
        rows += QJsonObject{{"metal", codeOf(price.metal)},
                            {"price", price.price.toString()},
                            {"currency", price.currency.code()},
                            {"per", codeOf(price.unit)},
                            {"date", isoText(price.date)},
                            {"age_days", ageDays},
                            {"source", feedFault ? QString("last-known") : QString("feed")}};
        // A scheduled fetch must not look as if it had worked.
        if (feedFault) {
            report.fail(Error::failed(feedFault->code(),
                                      Text::tr("%1 The last known price still applies.").arg(feedFault->summary())));
        }
    }
    return report.add("imported", Text::tr("Imported"), imported)
        .addTable("prices",
                  {{"metal", Text::tr("Metal")},
                   {"price", Text::tr("Price"), figures},
                   {"currency", Text::tr("Currency")},
                   {"per", Text::tr("Per")},
                   {"date", Text::tr("Date")},
                   {"age_days", Text::tr("Days old"), figures},
                   {"source", Text::tr("From")}},
                  rows);
}

} // namespace

QList<Command> priceCommands()
{
    const Parameter unit = choiceOf<WeightUnit>({"--per", "UNIT", Text::tr("gram or troy-ounce"), required});
    const QString metals = Text::tr("gold or silver");
    return {{{{"prices"}, Text::tr("Put gold and silver prices in the book")}},
            {{{"prices", "set"},
              Text::tr("Set one day's price"),
              {choiceOf<Metal>({"METAL", {}, metals, required}),
               {"PRICE", {}, Text::tr("With all its decimals"), required},
               {"CURRENCY", {}, Text::tr("The book's by default")},
               unit,
               dateOption()}},
             setMetalPrice},
            {{{"prices", "import"},
              Text::tr("Import a file of dates and prices"),
              importParameters() + QList<Parameter>{{"--metal", "METAL", metals, required}, unit}},
             importPriceFile},
            {{{"prices", "fetch"},
              Text::tr("Ask the price feed for today's prices in each currency in use"),
              {choiceOf<Metal>({"--metal", "METAL", Text::tr("By default gold, and silver where the book uses it")})}},
             fetchMetalPrices},
            {{{"prices", "list"},
              Text::tr("List one metal's prices, the newest first, with any that are implausible"),
              {{"CURRENCY", {}, Text::tr("The book's by default")},
               choiceOf<Metal>({"--metal", "METAL", Text::tr("gold (the default) or silver")}),
               limitOption()}},
             listMetalPrices}};
}

} // namespace diwan
