#include "services/zakat/price_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/runtime/scope.h"
#include "services/zakat/account_records.h"
#include "services/zakat/figure_undo.h"
#include "services/zakat/policy_records.h"
#include "services/zakat/price_importer.h"

namespace diwan {

namespace {

constexpr Operation setPrice = declared("prices.set");
constexpr Operation importPrices = declared("prices.import");
constexpr Operation fetchPrices = declared("prices.fetch");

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
    const ImportTemplate example{{"date", "price", "currency"},
                                 {{QDate(2025, 3, 27), FixedNumber::parse("98.25"), u"USD"_qs}}};
    const auto resume = [this](const ImportRequest& file, const QJsonObject& choices) {
        return import({file, choices["metal"].toString(), choices["per"].toString()});
    };
    imports.registerKind(ImportType::Prices, {PriceImporter::fields(Metal::Gold), example, priceReversal(), resume});
}

Task<FlaggedPrice> PriceService::set(PriceRequest request)
{
    const QJsonObject arguments = priceArguments(request);
    return m_chain.run(setPrice, arguments, m_chain.validation(std::move(request)),
                       std::bind_front(&PriceService::store, this));
}

Task<FlaggedPrice> PriceService::store(MetalPrice price)
{
    return m_book.write([this, price](Transaction& tx) {
        recordPrice(tx, price, setPrice);
        m_nisab.dropAfterCommit(tx);
        return flagPrice(tx, price, m_largestMovePercent);
    });
}

Task<ImportReport> PriceService::import(PriceImportRequest request)
{
    const ImportRequest file = request.file;
    auto check = [this, request = std::move(request)] {
        const auto quoted = validated(QuotationRequest{request.metal, request.unit}, {});
        return ImportKind{ImportType::Prices, Text::tr("Price import"), PriceImporter::fields(quoted.metal),
                          [this, quoted](ImportPass& pass) {
                              return std::make_unique<PriceImporter>(pass, quoted.metal, quoted.unit, m_nisab);
                          },
                          QJsonObject{{"metal", codeOf(quoted.metal)}, {"per", codeOf(quoted.unit)}}};
    };
    return m_chain.run(forImport(importPrices, file), importArguments(file), taskOf(std::move(check)),
                       [this, file](ImportKind kind) { return m_imports.run(std::move(kind), file); });
}

Task<QList<FetchedPrice>> PriceService::fetch(QString metal)
{
    return m_chain.run(fetchPrices, {}, fetchInUse(std::move(metal)));
}

// Feeds allow few calls, so silver is asked for only where it is wanted.
QList<PriceService::Quote> PriceService::quotesInUse(const Reader& reader, std::optional<Metal> only) const
{
    const Metal ofPolicy = PolicyShelf::of(reader).choose({}, {}).rules.nisabMetal;
    QList<Quote> quotes;
    for (const Metal metal : valuesOf<Metal>()) {
        for (const Currency currency : currenciesInUse(reader, m_book.identity().currency)) {
            if (only ? metal == *only
                     : metal == Metal::Gold || metal == ofPolicy
                           || latestPrice(reader, metal, currency, m_runtime.clock.today()))
                quotes += Quote{metal, currency};
        }
    }
    return quotes;
}

Task<QList<FetchedPrice>> PriceService::fetchInUse(QString metal)
{
    Validator validator;
    const std::optional<Metal> only = validator.accept(validator.optional("metal", metal, rule::oneOf<Metal>));
    if (!hasFeed())
        throw Error::refused("no-feed", Text::tr("This book has no price feed set up. Set or import its prices."));
    co_return co_await fetchAll(co_await m_book.read(
        "accounts.currencies", [this, only](const Reader& reader) { return quotesInUse(reader, only); }));
}

Task<> PriceService::fetchOnSchedule()
{
    if (!hasFeed())
        co_return;
    const QList<Quote> wanted = co_await m_book.read("accounts.currencies", [this](const Reader& reader) {
        const QDate today = m_runtime.clock.today();
        QList<Quote> quotes = quotesInUse(reader, {});
        // A price that an operator has set for today is not overruled behind their back.
        quotes.removeIf([&](const Quote& quote) {
            const auto latest = latestPrice(reader, quote.metal, quote.currency, today);
            return !hasAccountsIn(reader, quote.currency) || (latest && latest->date == today);
        });
        return quotes;
    });
    if (wanted.isEmpty())
        co_return;
    for (const FetchedPrice& fetched : co_await m_chain.run(fetchPrices, {}, fetchAll(wanted))) {
        if (fetched.feedFault)
            throw Error(*fetched.feedFault);
    }
}

Task<QList<FetchedPrice>> PriceService::fetchAll(QList<Quote> quotes)
{
    std::vector<Task<FetchedPrice>> fetches;
    for (const Quote& quote : std::as_const(quotes))
        fetches.push_back(fetchOne(quote));
    QList<FetchedPrice> prices;
    for (Outcome<FetchedPrice>& outcome : co_await whenAll(&m_runtime.io, "prices.fetch-one", std::move(fetches)))
        prices += outcome.take();
    co_return prices;
}

Task<FetchedPrice> PriceService::fetchOne(Quote quote)
{
    FetchedPrice fetched = co_await m_feedPolicy.run<FetchedPrice>(
        {"feed.latest"}, [this, quote] { return askFeed(quote); },
        [this, quote](Error fault) { return lastKnown(quote, std::move(fault)); });
    const MetalPrice& price = fetched.price;
    co_await m_book.write([&](Transaction& tx) {
        const auto known = latestPrice(tx, price.metal, price.currency, price.date);
        // Feeds have served silver as gold, and ounces for a dollar as dollars for an ounce.
        if (known && !fetched.feedFault && price.isFurtherThan(m_largestMovePercent, *known))
            fetched = {.price = *known, .feedFault = heldBack(price, *known)};
        fetched.ageDays = price.date.daysTo(m_runtime.clock.today());
        if (fetched.feedFault)
            return auditFailure(tx, fetchPrices.name, {{"currency", quote.currency.code()}}, *fetched.feedFault);
        fetched.isNews = !known || *known != price;
        if (fetched.isNews) {
            recordPrice(tx, price, fetchPrices);
            m_nisab.dropAfterCommit(tx);
        }
    });
    co_return fetched;
}

Task<FetchedPrice> PriceService::askFeed(Quote quote)
{
    co_return FetchedPrice{co_await m_feed->latest(quote.metal, quote.currency)};
}

Task<FetchedPrice> PriceService::lastKnown(Quote quote, Error fault)
{
    const auto known = co_await m_book.read("prices.last-known", [&](const Reader& reader) {
        return latestPrice(reader, quote.metal, quote.currency, m_runtime.clock.today());
    });
    if (!known) {
        throw Error::failed(fault.code(), Text::tr("%1 The book has no earlier price in %2 to fall back on.")
                                              .arg(fault.summary(), quote.currency.code()));
    }
    co_return FetchedPrice{.price = *known, .feedFault = std::move(fault)};
}

Task<QList<MetalPrice>> PriceService::usableToday(Currency currency)
{
    return m_chain.read(declared("prices.list"), [this, currency](const Reader& reader) {
        const QDate today = m_runtime.clock.today();
        QList<MetalPrice> prices;
        for (const Metal metal : valuesOf<Metal>()) {
            const auto latest = latestPrice(reader, metal, currency, today);
            if (latest && latest->date.daysTo(today) <= m_nisab.oldestPriceDays())
                prices += *latest;
        }
        return prices;
    });
}

Task<Page<FlaggedPrice>> PriceService::list(QString metal, QString currency, PageRequest page)
{
    auto read = [this, metal = std::move(metal), currency = std::move(currency),
                 page = std::move(page)](const Reader& reader) {
        Validator validator(m_chain.validationContext());
        const auto quoted = validator.optional("metal", metal, rule::oneOf<Metal>, Metal::Gold);
        const Quote quote = validator.accept(combineInto<Quote>(quoted, checkCurrency(validator, currency)));
        return listPrices(reader, quote.metal, quote.currency, m_largestMovePercent, page);
    };
    return m_chain.read(declared("prices.list"), std::move(read));
}

Task<QList<NisabHistory::PricedDay>> PriceService::nisabs(Metal metal, Currency currency, QDate first, QDate last)
{
    return m_chain.read(declared("prices.history"), [=](const Reader& reader) {
        const ZakatPolicy inForce = PolicyShelf::of(reader).choose({}, {}).rules;
        const ZakatPolicy weighed{metal, inForce.nisabGramsOf(metal)};
        const NisabHistory history(currency, weighed, 0, pricesBetween(reader, metal, currency, first, last));
        const auto days = history.pricedDays(first, last);
        return QList<NisabHistory::PricedDay>(days.begin(), days.end());
    });
}

} // namespace diwan
