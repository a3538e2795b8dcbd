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

} // namespace

PriceService::PriceService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports, NisabCache& nisab,
                           PriceFeed* feed)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_imports(imports)
    , m_nisab(nisab)
    , m_feed(feed)
{
}

Task<MetalPrice> PriceService::set(PriceRequest request)
{
    const QJsonObject arguments = priceArguments(request);
    auto check = [this, request = std::move(request)] {
        return validated(request, {m_runtime.clock.today(), m_book.identity().currency});
    };
    return m_chain.run(setPrice, arguments, taskOf(std::move(check)), std::bind_front(&PriceService::store, this));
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
                          codeOf(quoted.metal) + u' ' + codeOf(quoted.unit)};
    };
    return m_chain.run(forImport(importPrices, file), importArguments(file), taskOf(std::move(check)),
                       [this, file](ImportKind kind) { return m_imports.run(std::move(kind), file); });
}

Task<QList<MetalPrice>> PriceService::fetch()
{
    return m_chain.run(fetchPrices, {}, fetchAndStore());
}

Task<QList<MetalPrice>> PriceService::fetchAndStore()
{
    if (!hasFeed())
        throw Error::refused("no-feed", Text::tr("This book has no price feed set up. Set or import its prices."));
    const QList<Currency> currencies = co_await m_book.read("accounts.currencies", [this](const Reader& reader) {
        return currenciesInUse(reader, m_book.identity().currency);
    });

    Scope calls(m_runtime.externalApi);
    std::vector<Forked<MetalPrice>> answers;
    for (const Currency currency : currencies)
        answers.push_back(calls.fork("feed.latest", m_feed->latest(m_nisab.policy().nisabMetal, currency)));
    co_await calls.join();

    co_return co_await m_book.write([&](Transaction& tx) {
        QList<MetalPrice> news;
        for (const Forked<MetalPrice>& answer : answers) {
            const MetalPrice price = answer.take();
            if (const auto known = latestPrice(tx, price.metal, price.currency, price.date);
                known && known->price == price)
                continue;
            recordPrice(tx, price, fetchPrices);
            news += price;
        }
        m_nisab.dropAfterCommit(tx);
        return news;
    });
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
