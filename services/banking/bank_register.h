// Reads the bank's statements and entries, what each is or may be in the book, and the reconciliation. Thread-safe.
#pragma once

#include "services/banking/bank_report.h"
#include "services/banking/bank_statement.h"
#include "services/banking/match_records.h"
#include "services/operations/operation_chain.h"

#include <set>

namespace diwan {

enum class EntryState { Open, Matched };
template <>
inline constexpr std::array codes<EntryState>{"open", "matched"};

/// As typed. An empty value filters nothing.
struct BankEntryFilter {
    QString state;
    QString text; ///< Part of its name, description, reference or account; or its number, as #12.
    std::optional<Currency> currency;
};

struct ListedBankEntry {
    BankEntry entry;
    std::optional<StandingMatch> match;
    std::optional<Suggestion> suggestion;
    qint64 alike = 0; ///< The open items of its amount within a week, that are suggested for no other.
    QString contract; ///< Of an open credit: one whose number it quotes.
};

/// As typed.
struct BookItemFilter {
    QString currency;
    QString text; ///< As the journal is searched.
    QString from;
    QString to;
    std::optional<Money> likeliest; ///< Those of this amount come first, and the latest of each.
};

class BankRegister {
public:
    /// Suggestions are made for the latest entries that are open, among the latest items of their amounts.
    static constexpr qint64 mostEntriesSuggested = 10'000;
    static constexpr qint64 mostItemsConsidered = 50'000;

    BankRegister(OperationChain& chain, const JournalSources& sources);

    /// The oldest first. It also sorts by date and account.
    Task<Page<BankStatement>> statements(PageRequest page);
    /// The oldest first. Both also sort by date and amount.
    Task<Page<ListedBankEntry>> entries(BankEntryFilter filter, PageRequest page);
    Task<Page<BookItem>> openItems(BookItemFilter filter, PageRequest page);
    Task<QList<Suggestion>> suggestions();
    Task<BankReport> report(QString currency, QString date);

private:
    struct Suggested {
        QList<Suggestion> pairs;
        std::multiset<std::tuple<Currency, qint64, QDate>> itemsLeft;
    };

    [[nodiscard]] Suggested suggest(const Reader& reader) const;

    OperationChain& m_chain;
    const JournalSources& m_sources;
};

} // namespace diwan
