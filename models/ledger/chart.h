// The chart of accounts: what each account is called, what kind it is, and who may post to it.
#pragma once

#include "models/donations/fund.h"

namespace diwan {

/// In the order in which a chart lists them.
enum class AccountKind { Asset, Liability, Equity, Income, Expense };
template <>
inline constexpr std::array codes<AccountKind>{"asset", "liability", "equity", "income", "expense"};
QString titleOf(AccountKind kind);

/// Those that a book starts with for manual entries.
namespace account {
inline constexpr QLatin1String capital("equity:capital");
inline constexpr QLatin1String openingBalances("equity:opening-balances");
inline constexpr QLatin1String bankFees("expenses:bank-fees");
} // namespace account

struct LedgerAccount {
    enum class Use {
        Control, ///< It must equal the records behind it, so only they post to it.
        Money, ///< Cash, bank or card: where the money of funds is kept, beside the institution's own.
        Manual,
    };

    QString name;
    QString title;
    Use use = Use::Control;

    [[nodiscard]] AccountKind kind() const; ///< By the first part of its name.
};
template <>
inline constexpr std::array codes<LedgerAccount::Use>{"control", "money", "manual"};

class Chart {
public:
    /// Diwan's own accounts, those of each fund, and the others that are given.
    Chart(const QList<Fund>& funds, const QList<LedgerAccount>& others);

    [[nodiscard]] QList<LedgerAccount> accounts() const; ///< By kind, and then by name.
    [[nodiscard]] const QList<Fund>& funds() const { return m_funds; }
    [[nodiscard]] QStringList fundCodes() const;
    [[nodiscard]] QString fundTitle(const QString& code) const; ///< Empty for the institution's own money.

    /// One that the chart does not know is a control account, whose title is its name.
    [[nodiscard]] LedgerAccount at(const QString& name) const;
    /// By its name or its title, in any case. Refuses an unknown one.
    [[nodiscard]] LedgerAccount parse(const QString& text) const;
    /// An account for the operator to add, named after its title. Refuses one that could be taken for another.
    [[nodiscard]] LedgerAccount newAccount(AccountKind kind, const QString& title) const;

private:
    QList<Fund> m_funds;
    QMap<QString, LedgerAccount> m_accounts;
    QMap<QString, QString> m_fundTitles;
};

bool comesBeforeInChart(const LedgerAccount& one, const LedgerAccount& other);

} // namespace diwan
