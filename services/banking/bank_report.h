// The bank against the book on one day, in one currency and over all accounts, and what explains the difference.
#pragma once

#include "models/keys/codes.h"
#include "services/storage/reader.h"

namespace diwan {

enum class DifferenceCause {
    Opening, ///< What the bank held before its first statement, less what the book did.
    Gaps, ///< What the statements' balances moved by, and no entry shows.
    OpenCredits,
    OpenDebits,
    OpenReceipts, ///< In the book, and not at the bank.
    OpenPayments,
    Timing, ///< Matched, but only one side is dated by that day.
};
template <>
inline constexpr std::array codes<DifferenceCause>{"opening",       "gaps",          "open-credits", "open-debits",
                                                   "open-receipts", "open-payments", "timing"};
QString titleOf(DifferenceCause cause);

struct BankReport {
    struct Line {
        DifferenceCause cause = DifferenceCause::Opening;
        Money amount; ///< What it adds to the bank's side.
        std::optional<qint64> count;
    };

    QDate from; ///< The first day of any statement.
    QDate date;
    Money bank;
    Money book;
    bool hasBalances = true; ///< Otherwise an account's statements state none, and it is taken to have opened empty.
    QList<Line> lines; ///< They come to the difference.
    QList<Currency> currencies; ///< All that have statements.

    [[nodiscard]] Money difference() const { return bank - book; }
};

/// `currency` is by default the book's, or else the first that has statements; `date` is the end of the latest. Refuses
/// a currency that has none.
BankReport reconcile(const Reader& reader, std::optional<Currency> currency, Currency ofBook, QDate date);

} // namespace diwan
