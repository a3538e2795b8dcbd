#include "services/zakat/workings.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "services/runtime/runtime.h"
#include "services/zakat/account_records.h"

namespace diwan {

struct Workings::Material {
    HolderWorking working;
    BookView view;
    AssessmentBasis basis;
    std::vector<Holding> holdings;
};

Totals HolderWorking::due() const
{
    Totals totals;
    for (const WorkedResult& result : results)
        totals.add(result.assessment.due);
    return totals;
}

QList<WorkingStep> HolderWorking::steps() const
{
    QList<WorkingStep> all{
        {Text::tr("Policy"), Text::tr("%1: %2").arg(policy.reference(), describePolicy(policy.rules))}};
    for (const WorkedResult& result : results)
        all += result.steps;
    if (results.size() > 1) {
        for (const Money& sum : due().amounts())
            all += WorkingStep{Text::tr("Due in all"), {}, formatMoney(sum), true};
    }
    return all;
}

Workings::Workings(Runtime& runtime, Book& book, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_nisab(nisab)
{
}

Workings::Material Workings::gather(const Reader& reader, const BookView& view, const NamedPolicy& policy,
                                    PartyId holder) const
{
    Rows party = reader.query("SELECT name, identity FROM party WHERE id = ?", {holder});
    party.next();
    return {{holder, party.text(0), holderReference(party.text(1)), view.day, policy},
            view,
            view.basis(reader, policy.rules),
            readHoldings(reader, view, policy.rules, m_book.identity().currency, HolderRange::only(holder))};
}

Task<HolderWorking> Workings::ofAccount(QString account, QDate day, QString policy)
{
    const auto read = [&](const Reader& reader) {
        Rows row = reader.query("SELECT holder_id, id FROM account WHERE number = ?", {account});
        if (!row.next())
            throw Error::refused("unknown-account", Text::tr("The book has no account %1.").arg(account));
        Material material =
            gather(reader, BookView::current(reader, day, m_nisab.oldestPriceDays()),
                   PolicyShelf::of(reader).choose(policy, m_book.identity().currency), {row.integer(0)});
        std::erase_if(material.holdings, [id = AccountId{row.integer(1)}](const Holding& holding) {
            return std::ranges::count(holding.accounts, id, &AccountHistory::id) == 0;
        });
        if (material.holdings.empty()) {
            throw Error::refused("no-balance",
                                 Text::tr("Account %1 has no balance on or before %2.").arg(account, isoText(day)));
        }
        return material;
    };
    co_return co_await workOut(co_await m_book.read("zakat.read-account", read), currentLanguage());
}

Task<HolderWorking> Workings::ofRun(RunId run, PartyId holder, Language language)
{
    QList<ListedResult> stored;
    const auto read = [&](const Reader& reader) {
        const auto standing = run ? std::nullopt : latestStandingRun(reader, m_book.claims());
        const ZakatRun found = standing ? *standing : requireFinishedRun(reader, m_book.claims(), run);
        holder = holderInRun(reader, found.id, holder);
        stored = listResults(reader, m_book.claims(), found.id, {.holder = holder}, {.limit = 10'000}).rows;
        Material material = gather(reader, found.view, found.policy, holder);
        if (material.holdings.empty())
            throw Error::refused("not-in-run", Text::tr("This holder had no balance in run %1.").arg(found.id.value));
        material.working.run = found;
        return material;
    };
    HolderWorking working = co_await workOut(co_await m_book.read("zakat.read-account", read), language);
    QList<WorkedResult> listed = working.results;
    listed.removeIf([](const WorkedResult& result) { return result.assessment.verdict == Verdict::Waiting; });
    if (!std::ranges::equal(stored, listed, {}, &ListedResult::assessment, &WorkedResult::assessment)) {
        throw Error::failed(
            "not-reproduced",
            Text::tr("Worked out again, this holder's result is not the one that run %1 stored. Check the "
                     "book: its records may have been changed from outside.")
                .arg(working.run->id.value));
    }
    co_return working;
}

Task<HolderWorking> Workings::workOut(Material material, Language language)
{
    QList<Currency> currencies;
    for (const Holding& holding : material.holdings) {
        for (const AccountHistory& account : holding.accounts) {
            if (!currencies.contains(account.currency))
                currencies += account.currency;
        }
    }
    const AssessmentBasis& basis = material.basis;
    co_await m_nisab.fill(&material.basis, material.view, currencies);
    std::vector<std::pair<const Holding*, Assessment>> results;
    const auto calculate = [&] {
        try {
            for (const Holding& holding : material.holdings) {
                for (const Assessment& result : assessHolding(holding, basis))
                    results.emplace_back(&holding, result);
            }
        } catch (const NoPrice& refusal) {
            throw wantOfPrices(Text::tr("The zakat cannot be worked out, for want of a price."),
                               {{refusal.missing, refusal.summary()}});
        }
    };
    co_await m_runtime.cpu.run("zakat.calculate", taskOf(calculate));
    co_await m_book.read("zakat.explain", [&](const Reader& reader) {
        const WrittenIn wanted(language);
        for (const auto& [holding, result] : results) {
            material.working.results +=
                WorkedResult{result, std::ssize(holding->accounts),
                             workingOf(result, *holding, basis, labelsOf(reader, material.view, *holding, result.date)),
                             result.nisab.isZero() ? std::nullopt : basis.in(holding->currency).on(result.date).price};
        }
    });
    co_return std::move(material.working);
}

} // namespace diwan
