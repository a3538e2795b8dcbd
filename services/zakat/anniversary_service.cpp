#include "services/zakat/anniversary_service.h"

#include "services/operations/declared_operations.h"
#include "services/runtime/runtime.h"
#include "services/zakat/account_records.h"
#include "services/zakat/holding_records.h"

namespace diwan {

namespace {

constexpr int accountsAtOnce = 5'000;

void lookAt(const Holding& holding, const AssessmentBasis& basis, QDate last, Anniversaries& found)
{
    try {
        const HawlHistory years = hawlsOf(holding, basis);
        if (!years.completed.empty() && std::ranges::any_of(assessHolding(holding, basis), &Assessment::isLiable))
            ++found.passed;
        if (!years.running || years.running->ends > last)
            return;
        Money wealth = Money::zero(holding.currency);
        for (const AccountHistory& account : holding.accounts)
            wealth +=
                account.currency == holding.currency ? account.countedOn(basis.day) : Money::zero(holding.currency);
        ++found.total;
        found.soonest += Anniversary{.holderId = holding.holder,
                                     .began = years.running->began,
                                     .date = years.running->ends,
                                     .hijri = basis.calendar.dateOf(years.running->ends),
                                     .wealth = wealth};
    } catch (const NoPrice& refusal) {
        if (found.unpriced++ == 0)
            found.firstMissingPrice = refusal.summary();
    }
}

void keepSoonest(QList<Anniversary>& anniversaries)
{
    std::ranges::sort(anniversaries, {}, [](const Anniversary& each) {
        return std::tuple(each.date, each.holderId, each.wealth.currency());
    });
    anniversaries = anniversaries.mid(0, Anniversaries::mostListed);
}

void addNames(const Reader& reader, QList<Anniversary>& anniversaries)
{
    for (Anniversary& each : anniversaries) {
        Rows row = reader.query("SELECT name, identity, (SELECT MIN(number) FROM account WHERE holder_id = p.id "
                                "AND currency = ?) FROM party p WHERE id = ?",
                                {each.wealth.currency(), each.holderId});
        row.next();
        each.holder = row.text(0);
        each.holderReference = holderReference(row.text(1));
        each.account = row.text(2);
    }
}

} // namespace

AnniversaryService::AnniversaryService(Runtime& runtime, Book& book, OperationChain& chain, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_nisab(nisab)
{
}

Task<Anniversaries> AnniversaryService::upcoming(int days, QString policy)
{
    return m_chain.run(declared("zakat.anniversaries"), {}, search(days, std::move(policy)));
}

Task<Anniversaries> AnniversaryService::search(int days, QString policy)
{
    const Currency ofBook = m_book.identity().currency;
    Anniversaries found;
    BookView view;
    AssessmentBasis basis;
    PartyId last;
    const QList<Currency> currencies = co_await m_book.read("zakat.plan", [&](const Reader& reader) {
        found.policy = PolicyShelf::of(reader).choose(policy, ofBook);
        view = BookView::current(reader, m_runtime.clock.today(), m_nisab.oldestPriceDays());
        basis = view.basis(reader, found.policy.rules);
        last = lastHolder(reader);
        return currenciesInUse(reader, ofBook);
    });
    if (!basis.policy.hasHawl())
        co_return found;
    co_await m_nisab.fill(&basis, view, currencies);
    for (PartyId reached; reached < last;) {
        CallContext::current().throwIfStopRequested();
        const std::vector<Holding> holdings = co_await m_book.read("zakat.chunk", [&](const Reader& reader) {
            const HolderRange range = HolderRange::next(reader, reached, last, accountsAtOnce).value();
            reached = range.upTo;
            return readHoldings(reader, view, basis.policy, ofBook, range);
        });
        co_await m_runtime.cpu.run("zakat.calculate", taskOf([&] {
                                       for (const Holding& holding : holdings)
                                           lookAt(holding, basis, basis.day.addDays(days), found);
                                       keepSoonest(found.soonest);
                                   }));
    }
    co_await m_book.read("zakat.explain", [&found](const Reader& reader) { addNames(reader, found.soonest); });
    co_return found;
}

} // namespace diwan
