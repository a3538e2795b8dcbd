#include "services/zakat/price_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/runtime/scope.h"
#include "services/zakat/account_records.h"
#include "services/zakat/price_importer.h"

namespace diwan {

namespace {

constexpr Operation setPrice("prices.set", Permission::Write, Audited::Yes);
constexpr Operation importPrices("prices.import", Permission::Write, Audited::Yes);
constexpr Operation fetchPrices("prices.fetch", Permission::Write, Audited::Yes);

QJsonObject priceArguments(const PriceRequest& request)
{
    return {{"metal", request.metal},
            {"price", request.price},
            {"currency", request.currency},
            {"per", request.unit},
            {"date", request.date}};
}

void recordPrice(Transaction& tx, const MetalPrice& price, Operation operation)
{
    insertPrices(tx, std::span(&price, 1));
    auditSuccess(tx, operation.name,
                 priceArguments({codeOf(price.metal), price.price.toString(), price.currency.code(), codeOf(price.unit),
                                 isoText(price.date)}));
}

// Feeds have served silver as gold, and ounces for a dollar as dollars for an ounce.
bool movesMoreThan(int percent, const MetalPrice& before, const MetalPrice& after)
{
    const Money was = before.valueOf(Decimal(1'000));
    const Money is = after.valueOf(Decimal(1'000));
    return std::max(is - was, was - is) > was.times(Fraction::percent(Decimal(percent)), Rounding::HalfUp);
}

Error heldBack(const MetalPrice& price, const MetalPrice& known)
{
    return Error::failed(priceHeldCode,
                         Text::tr("The feed gives %1 a gram, against %2 on %3. That was not stored: if it "
                                  "is right, set it by hand.")
                             .arg(price.valueOf(Decimal(1)).toStringWithCode(),
                                  known.valueOf(Decimal(1)).toStringWithCode(), isoText(known.date)));
}

} // namespace

PriceService::PriceService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports, NisabCache& nisab,
                           PriceFeed* feed, CallPolicy& feedPolicy)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_imports(imports)
    , m_nisab(nisab)
    , m_feed(feed)
    , m_feedPolicy(feedPolicy)
{
    imports.registerResumer(importPrices.name, [this](const ImportRequest& file, const QJsonObject& choices) {
        return import({file, choices["metal"].toString(), choices["per"].toString()});
    });
}

Task<MetalPrice> PriceService::set(PriceRequest request)
{
    const QJsonObject arguments = priceArguments(request);
    return m_chain.run(setPrice, arguments, m_chain.validation(std::move(request)),
                       std::bind_front(&PriceService::store, this));
}

Task<MetalPrice> PriceService::store(MetalPrice price)
{
    return m_book.write([this, price](Transaction& tx) {
        recordPrice(tx, price, setPrice);
        m_nisab.dropAfterCommit(tx);
        return price;
    });
}

Task<ImportReport> PriceService::import(PriceImportRequest request)
{
    const ImportRequest file = request.file;
    auto check = [this, request = std::move(request)] {
        const auto quoted = validated(QuotationRequest{request.metal, request.unit}, {});
        return ImportKind{importPrices.name, Text::tr("Price import"), PriceImporter::fields(quoted.metal),
                          [this, quoted](ImportPass& pass) {
                              return std::make_unique<PriceImporter>(pass, quoted.metal, quoted.unit, m_nisab);
                          },
                          QJsonObject{{"metal", codeOf(quoted.metal)}, {"per", codeOf(quoted.unit)}}};
    };
    return m_chain.run(forImport(importPrices, file), importArguments(file), taskOf(std::move(check)),
                       [this, file](ImportKind kind) { return m_imports.run(std::move(kind), file); });
}

Task<QList<FetchedPrice>> PriceService::fetch()
{
    return m_chain.run(fetchPrices, {}, fetchAll());
}

Task<QList<FetchedPrice>> PriceService::fetchAll()
{
    if (!hasFeed())
        throw Error::refused("no-feed", Text::tr("This book has no price feed set up. Set or import its prices."));
    const QList<Currency> currencies = co_await m_book.read("accounts.currencies", [this](const Reader& reader) {
        return currenciesInUse(reader, m_book.identity().currency);
    });

    std::vector<Task<FetchedPrice>> fetches;
    for (const Currency currency : currencies)
        fetches.push_back(fetchOne(currency));
    QList<FetchedPrice> prices;
    for (Outcome<FetchedPrice>& outcome : co_await whenAll(&m_runtime.io, "prices.fetch-one", std::move(fetches)))
        prices += outcome.take();
    co_return prices;
}

Task<FetchedPrice> PriceService::fetchOne(Currency currency)
{
    FetchedPrice fetched = co_await m_feedPolicy.run<FetchedPrice>(
        {"feed.latest"}, [this, currency] { return askFeed(currency); },
        [this, currency](Error fault) { return lastKnown(currency, std::move(fault)); });
    const MetalPrice& price = fetched.price;
    co_await m_book.write([&](Transaction& tx) {
        const auto known = latestPrice(tx, price.metal, price.currency, price.date);
        if (known && !fetched.feedFault && movesMoreThan(m_largestMovePercent, known->price, price))
            fetched = {.price = known->price, .feedFault = heldBack(price, known->price)};
        fetched.ageDays = price.date.daysTo(m_runtime.clock.today());
        if (fetched.feedFault)
            return auditFailure(tx, fetchPrices.name, {{"currency", currency.code()}}, *fetched.feedFault);
        fetched.isNews = !known || known->price != price;
        if (fetched.isNews) {
            recordPrice(tx, price, fetchPrices);
            m_nisab.dropAfterCommit(tx);
        }
    });
    co_return fetched;
}

Task<FetchedPrice> PriceService::askFeed(Currency currency)
{
    co_return FetchedPrice{co_await m_feed->latest(m_nisab.policy().nisabMetal, currency)};
}

Task<FetchedPrice> PriceService::lastKnown(Currency currency, Error fault)
{
    const auto known = co_await m_book.read("prices.last-known", [&](const Reader& reader) {
        return latestPrice(reader, m_nisab.policy().nisabMetal, currency, m_runtime.clock.today());
    });
    if (!known) {
        throw Error::failed(
            fault.code(),
            Text::tr("%1 The book has no earlier price in %2 to fall back on.").arg(fault.summary(), currency.code()));
    }
    co_return FetchedPrice{.price = known->price, .feedFault = std::move(fault)};
}

Task<QList<MetalPrice>> PriceService::history(Currency currency, QDate first, QDate last)
{
    return m_chain.read(Operation("prices.history"), [=, this](const Reader& reader) {
        QList<MetalPrice> days;
        for (const MetalPrice& price : pricesBetween(reader, m_nisab.policy().nisabMetal, currency, first, last)) {
            if (!days.isEmpty() && days.last().date == price.date)
                days.removeLast();
            days += price;
        }
        return days;
    });
}

} // namespace diwan
