#include "models/ledger/chart.h"

#include "models/errors/text.h"
#include "models/language/language.h"
#include "models/ledger/journal.h"
#include "models/zakat/recipient.h"

namespace diwan {

namespace {

constexpr std::array topAccounts{"assets:", "liabilities:", "equity:", "income:", "expenses:"};

QString topAccountOf(AccountKind kind)
{
    return QString::fromLatin1(topAccounts.at(size_t(kind)));
}

QList<LedgerAccount> accountsOfEveryBook()
{
    using enum LedgerAccount::Use;
    QList<LedgerAccount> all{{account::holding(PaymentMethod::Cash), Text::tr("Cash", "an asset"), Money},
                             {account::holding(PaymentMethod::Transfer), Text::tr("Bank"), Money},
                             {account::holding(PaymentMethod::Card), Text::tr("Card gateway"), Money},
                             {account::capital, Text::tr("Capital"), Manual},
                             {account::openingBalances, Text::tr("Opening balances"), Manual},
                             {account::bankFees, Text::tr("Bank fees"), Manual},
                             {account::suspense, Text::tr("Suspense")},
                             {account::inventory, Text::tr("Murabaha assets held")},
                             {account::receivable, Text::tr("Murabaha receivables")},
                             {account::deferredProfit, Text::tr("Deferred profit")},
                             {account::deposits, Text::tr("Security deposits held")},
                             {account::customerCredit, Text::tr("Customers in credit")},
                             {account::suppliers, Text::tr("Owed to suppliers")},
                             {account::charityPayable, Text::tr("Late charges owed to charity")},
                             {account::profit, Text::tr("Murabaha profit")},
                             {account::compensation, Text::tr("Compensation for delay (ta'widh)")},
                             {account::recoveries, Text::tr("Recovered after write-off")},
                             {account::resaleGains, Text::tr("Gains on resale")},
                             {account::resaleLosses, Text::tr("Losses on resale")},
                             {account::waivers, Text::tr("Debts waived")},
                             {account::writeOffs, Text::tr("Debts written off")},
                             {account::movedIn, Text::tr("Contracts moved in")}};
    for (const RecipientClass each : valuesOf<RecipientClass>())
        all += LedgerAccount{account::zakatPaid + codeOf(each), Text::tr("Zakat paid: %1").arg(titleOf(each))};
    return all;
}

QList<LedgerAccount> accountsOf(const Fund& fund)
{
    return {{account::donations + fund.code, Text::tr("Gifts: %1").arg(fund.title())},
            {account::returns + fund.code, Text::tr("Returns: %1").arg(fund.title())},
            {account::spending + fund.code, Text::tr("Spending: %1").arg(fund.title())},
            {account::transfers + fund.code, Text::tr("Transfers: %1").arg(fund.title())}};
}

// An Arabic title has them around a fund's name, and nobody types them.
QString withoutDirectionMarks(QString text)
{
    text.removeIf([](QChar sign) { return sign.category() == QChar::Other_Format; });
    return text;
}

} // namespace

QString titleOf(AccountKind kind)
{
    return std::array{Text::tr("Asset"), Text::tr("Liability"), Text::tr("Equity"), Text::tr("Income"),
                      Text::tr("Expense")}
        .at(size_t(kind));
}

AccountKind LedgerAccount::kind() const
{
    for (const AccountKind each : valuesOf<AccountKind>()) {
        if (name.startsWith(topAccountOf(each)))
            return each;
    }
    throw Error::failed("damaged", Text::tr("The book holds an account of no known kind, %1.").arg(name));
}

bool comesBeforeInChart(const LedgerAccount& one, const LedgerAccount& other)
{
    return std::pair(one.kind(), one.name) < std::pair(other.kind(), other.name);
}

Chart::Chart(const QList<Fund>& funds, const QList<LedgerAccount>& others)
    : m_funds(funds)
{
    QList<LedgerAccount> all = others + accountsOfEveryBook();
    for (const Fund& fund : funds) {
        all += accountsOf(fund);
        m_fundTitles.insert(fund.code, fund.title());
    }
    for (const LedgerAccount& each : std::as_const(all))
        m_accounts.insert(each.name, each);
}

QList<LedgerAccount> Chart::accounts() const
{
    QList<LedgerAccount> all = m_accounts.values();
    std::ranges::sort(all, comesBeforeInChart);
    return all;
}

QStringList Chart::fundCodes() const
{
    return m_fundTitles.keys();
}

QString Chart::fundTitle(const QString& code) const
{
    return m_fundTitles.value(code, code);
}

LedgerAccount Chart::at(const QString& name) const
{
    return m_accounts.value(name, {name, name});
}

LedgerAccount Chart::parse(const QString& text) const
{
    const QString wanted = withoutDirectionMarks(text).trimmed();
    for (QString LedgerAccount::* word : {&LedgerAccount::name, &LedgerAccount::title}) {
        for (const LedgerAccount& each : m_accounts) {
            if (withoutDirectionMarks(each.*word).compare(wanted, Qt::CaseInsensitive) == 0)
                return each;
        }
    }
    refuseValue(Text::tr("The chart has no such account."));
}

LedgerAccount Chart::newAccount(AccountKind kind, const QString& title) const
{
    const QString code = fundCodeFor(title);
    if (code.isEmpty())
        refuseValue(Text::tr("An account's title needs a letter or a digit."));
    if (code.contains("murabaha"))
        refuseValue(Text::tr("Murabaha accounts are kept by the contracts. Choose a title without that word."));
    const QString name = topAccountOf(kind) + code;
    QList<LedgerAccount> taken = m_accounts.values();
    for (const QList<LedgerAccount>& translated : inEveryLanguage(accountsOfEveryBook))
        taken += translated;
    for (const LedgerAccount& other : std::as_const(taken)) {
        // hledger adds the accounts under a name to its balance.
        if (other.name == name || other.name.startsWith(name + u':') || fundCodeFor(other.title) == code)
            refuseValue(Text::tr("This could be taken for %1, which the chart has already.").arg(other.name));
    }
    return {name, title, LedgerAccount::Use::Manual};
}

} // namespace diwan
