// Double-entry bookkeeping: the accounts, and the entries that move money between them.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"

#include <QDate>

namespace diwan {

enum class PaymentMethod { Cash, Transfer, Card, Cheque };
template <>
inline constexpr std::array codes<PaymentMethod>{"cash", "transfer", "card", "cheque"};
QString titleOf(PaymentMethod method);

/// Accounts are named as hledger names them.
namespace account {
inline constexpr QLatin1String assets("assets:");
inline constexpr QLatin1String inventory("assets:murabaha:inventory");
inline constexpr QLatin1String receivable("assets:murabaha:receivable");
inline constexpr QLatin1String deferredProfit("liabilities:murabaha:deferred-profit");
inline constexpr QLatin1String deposits("liabilities:murabaha:deposits");
inline constexpr QLatin1String customerCredit("liabilities:murabaha:customer-credit");
inline constexpr QLatin1String suppliers("liabilities:murabaha:suppliers");
inline constexpr QLatin1String charityPayable("liabilities:murabaha:charity");
inline constexpr QLatin1String profit("income:murabaha:profit");
inline constexpr QLatin1String compensation("income:murabaha:compensation"); ///< Ta'widh.
inline constexpr QLatin1String recoveries("income:murabaha:recoveries");
inline constexpr QLatin1String resaleGains("income:murabaha:resale");
inline constexpr QLatin1String resaleLosses("expenses:murabaha:resale");
inline constexpr QLatin1String waivers("expenses:murabaha:waivers");
inline constexpr QLatin1String writeOffs("expenses:murabaha:write-offs");
inline constexpr QLatin1String movedIn("equity:murabaha:moved-in");
inline constexpr QLatin1String suspense("liabilities:suspense");

inline constexpr QLatin1String zakatPaid("expenses:zakat:"); ///< Followed by a class of recipient.
// Each of these is followed by a fund.
inline constexpr QLatin1String donations("income:donations:");
inline constexpr QLatin1String returns("income:returns:");
inline constexpr QLatin1String spending("expenses:funds:");
inline constexpr QLatin1String transfers("equity:transfers:");

/// Where money paid this way is held.
QString holding(PaymentMethod method);
} // namespace account

struct JournalLine {
    QString account;
    Money amount; ///< A debit is positive.
    QString fund; ///< Empty for the institution's own money.
};

struct JournalEntry {
    QDate date;
    QString source; ///< The table of the record behind it.
    qint64 sourceId = 0;
    QList<JournalLine> lines;

    /// Adds a debit and its credit, unless the amount is zero.
    JournalEntry& move(const Money& amount, const QString& debit, const QString& credit, const QString& fund = {});
    /// In every currency and fund.
    [[nodiscard]] bool isBalanced() const;
};

} // namespace diwan
