// The operation that docs/architecture.md shows, so that the page cannot drift from what compiles and works.
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/gateways/sandbox.h"
#include "services/operations/declared_operations.h"
#include "services/oversight/policy_service.h"
#include "services/policies/cache.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

struct QuoteRequest {
    QString currency;
    Checked<Currency> check(Validator& v) const { return v.required("currency", currency, rule::currency); }
};

struct GoldQuoted {
    MetalPrice price;
};

constexpr Operation quoteGold = declared("prices.fetch");

class QuoteService {
public:
    QuoteService(Runtime& runtime, Book& book, OperationChain& chain, PriceFeed& feed)
        : m_book(book)
        , m_chain(chain)
        , m_feed(feed)
        , m_policy("Price feed", {}, runtime)
        , m_cache("quotes", CacheSpec::parse("expireAfterWrite=1m"), runtime)
    {
    }

    Task<MetalPrice> quote(const QuoteRequest& request)
    {
        return m_chain.run(quoteGold, {{"currency", request.currency}}, m_chain.validation(request),
                           std::bind_front(&QuoteService::take, this));
    }

private:
    Task<MetalPrice> take(Currency currency)
    {
        const auto ask = [this, currency] { return m_feed.latest(Metal::Gold, currency); };
        const auto load = [this, ask] { return m_policy.run<MetalPrice>({"feed.latest"}, ask); };
        const MetalPrice price = co_await m_cache.get(currency, load);
        co_await m_book.write([&](Transaction& tx) {
            auditSuccess(tx, quoteGold.name, {{"price", price.price.toString()}});
            tx.publish(GoldQuoted{price});
        });
        co_return price;
    }

    Book& m_book;
    OperationChain& m_chain;
    PriceFeed& m_feed;
    CallPolicy m_policy;
    Cache<Currency, MetalPrice> m_cache;
};

using ExampleTest = BookTest;

TEST_F(ExampleTest, AnOperationOfAFewLinesIsValidatedCachedGuardedMeteredAuditedAndAnnounced)
{
    Runtime runtime(RuntimeOptions::forCores(2), clock);
    Book book(path, runtime.database, clock);
    const AccessControl access(book);
    OperationChain chain(runtime, book, access);
    Sandbox sandbox(book, runtime);
    QuoteService quotes(runtime, book, chain, *sandbox.services().priceFeed);
    const auto stop = qScopeGuard([&runtime] { runtime.shutDown(); });
    std::atomic<int> heard = 0;
    const auto listening = book.events().subscribe<GoldQuoted>([&heard](const GoldQuoted&) { ++heard; });
    const auto quote = [&](const QString& currency) { runtime.io.blockingRun("test", quotes.quote({currency})); };

    quote("USD");
    quote("USD");
    EXPECT_EQ(fieldsOf(errorOf([&] { quote("dinar"); })), QStringList{"currency"});

    const QMap<QString, OperationTiming> operations = runtime.operations.read();
    EXPECT_EQ(policyCodes(operations["prices.fetch"].policies).join(u' '),
              "trace access metrics validation cache retry breaker bulkhead time-limit");
    EXPECT_EQ(operations["feed.latest"].calls, 1);
    EXPECT_EQ(heard, 2);
    EXPECT_EQ(rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'prices.fetch' ORDER BY id"),
              (QStringList{"success", "success", "error"}));
}

} // namespace
} // namespace diwan
