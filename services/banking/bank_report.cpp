#include "services/banking/bank_report.h"

#include "models/errors/text.h"
#include "models/ledger/journal.h"
#include "services/banking/bank_accounts.h"
#include "services/banking/bank_records.h"
#include "services/banking/match_records.h"
#include "services/ledger/chart_records.h"

namespace diwan {

namespace {

struct Tally {
    Money sum;
    qint64 count = 0;
};

Tally tallyOf(const Reader& reader, const Listing& listing, const QString& currencyColumn, const QString& amount,
              Currency currency)
{
    Rows row = Listing(listing)
                   .where(currencyColumn + " = ?", {currency})
                   .groups(reader, currencyColumn, "SUM(" + amount + "), COUNT(*)");
    return row.next() ? Tally{row.money(1, 0), row.integer(2)} : Tally{Money::zero(currency)};
}

/// One account's balances, as its statements give them.
class AccountBalances {
public:
    AccountBalances(const Reader& reader, const QStringList& names, Currency currency)
        : m_currency(currency)
    {
        for (const QString& name : names) {
            for (Rows days = bankEntryListing()
                                 .where("s.account = ? AND b.currency = ?", {name, currency})
                                 .groups(reader, "b.date", "SUM(b.amount)");
                 days.next();)
                m_byDay.try_emplace(days.date(0), Money::zero(currency)).first->second +=
                    Money(days.integer(1), currency);
        }
    }

    [[nodiscard]] Money entriesThrough(QDate day) const
    {
        Money sum = Money::zero(m_currency);
        for (auto each = m_byDay.begin(); each != m_byDay.upper_bound(day); ++each)
            sum += each->second;
        return sum;
    }

    /// Before all of its entries, by the first statement that has a balance.
    [[nodiscard]] std::optional<Money> opening(const QList<BankStatement>& statements) const
    {
        for (const BankStatement& first : statements) {
            const auto isEarlierPage = [&first](const BankStatement& other) {
                return other.leadsInto(first) && other.firstDate == first.firstDate;
            };
            if (first.opening && std::ranges::none_of(statements, isEarlierPage))
                return *first.opening - entriesThrough(first.firstDate.addDays(-1));
            if (!first.opening && first.closing && first.closing->currency() == m_currency)
                return *first.closing - entriesThrough(first.closingDate);
        }
        return std::nullopt;
    }

    /// By the latest closing balance up to that day. Of a day's several pages, the last leaves the least.
    [[nodiscard]] Money gapBy(QDate day, const Money& opening, const QList<BankStatement>& statements) const
    {
        const auto isUsable = [&](const BankStatement& each) {
            return each.closing && each.closing->currency() == m_currency && each.closingDate <= day;
        };
        QDate latest;
        for (const BankStatement& each : statements)
            latest = isUsable(each) ? std::max(latest, each.closingDate) : latest;
        const Money expected = opening + entriesThrough(latest);
        std::optional<Money> least;
        for (const BankStatement& each : statements) {
            if (!isUsable(each) || each.closingDate != latest)
                continue;
            const Money gap = *each.closing - expected;
            if (!least || std::max(gap, -gap) < std::max(*least, -*least))
                least = gap;
        }
        return least.value_or(Money::zero(m_currency));
    }

private:
    Currency m_currency;
    std::map<QDate, Money> m_byDay;
};

QList<Currency> currenciesOfStatements(const Reader& reader)
{
    QList<Currency> currencies;
    for (Rows rows = statementListing().groups(reader, "currency", "COUNT(*)"); rows.next();)
        currencies += rows.currency(0);
    return currencies;
}

Money bankInLedger(const Reader& reader, Currency currency, QDate date)
{
    const QList<AccountBalance> accounts = balancesOn(reader, date).accountsIn(currency);
    const auto bank = std::ranges::find(accounts, account::holding(PaymentMethod::Transfer), &AccountBalance::account);
    return bank == accounts.end() ? Money::zero(currency) : bank->balance;
}

void explain(const Reader& reader, BankReport& report, const Money& opening, const Money& gaps)
{
    using enum DifferenceCause;
    const Currency currency = opening.currency();
    const auto atBank = [&](const QString& condition) {
        return tallyOf(reader, bankEntryListing().where("b.date <= ?", {report.date}).where(condition), "b.currency",
                       "b.amount", currency);
    };
    const auto inBook = [&](const QString& condition, const Values& values = {}) {
        return tallyOf(reader, bookItemListing().where("e.date <= ?", {report.date}).where(condition, values),
                       "l.currency", bookItemAmount(), currency);
    };
    const QString isOpen = bookItemIsOpen();
    const Tally credits = atBank(bankEntryIsOpen() + " AND b.amount > 0");
    const Tally debits = atBank(bankEntryIsOpen() + " AND b.amount < 0");
    const Tally before = inBook("e.date < ? AND " + isOpen, {report.from});
    const Tally receipts = inBook("e.date >= ? AND " + bookItemAmount() + " > 0 AND " + isOpen, {report.from});
    const Tally payments = inBook("e.date >= ? AND " + bookItemAmount() + " < 0 AND " + isOpen, {report.from});
    report.lines = {{Opening, opening - before.sum},
                    {Gaps, gaps},
                    {OpenCredits, credits.sum, credits.count},
                    {OpenDebits, debits.sum, debits.count},
                    {OpenReceipts, -receipts.sum, receipts.count},
                    {OpenPayments, -payments.sum, payments.count},
                    {Timing, atBank("NOT " + bankEntryIsOpen()).sum - inBook("NOT (" + isOpen + u')').sum}};
}

} // namespace

QString titleOf(DifferenceCause cause)
{
    return std::array{
        Text::tr("Difference before the first statement"), Text::tr("Gaps in or between the statements"),
        Text::tr("Money in at the bank, not in the book"), Text::tr("Money out at the bank, not in the book"),
        Text::tr("Money in by the book, not at the bank"), Text::tr("Money out by the book, not at the bank"),
        Text::tr("Matched or undone, but on a later day")}
        .at(size_t(cause));
}

BankReport reconcile(const Reader& reader, std::optional<Currency> currency, Currency ofBook, QDate date)
{
    const QList<Currency> currencies = currenciesOfStatements(reader);
    const Currency unit = currency.value_or(currencies.contains(ofBook) ? ofBook : currencies.value(0, ofBook));
    const QList<BankStatement> statements = allOf(reader, statementListing().where("currency = ?", {unit}));
    if (statements.isEmpty())
        throw Error::refused("no-statements", Text::tr("No statement in %1 has been imported.").arg(unit.code()));
    if (!date.isValid())
        date = std::ranges::max(statements, {}, &BankStatement::closingDate).closingDate;

    QList<BankStatement> ofAnyCurrency = statements;
    // A statement in another currency may have entries in this one.
    for (const BankStatement& mixed : allOf(reader, statementListing().where("currency <> ? AND mixed = 1", {unit})))
        ofAnyCurrency += BankStatement{.credits = mixed.credits, .account = mixed.account};

    Money opening = Money::zero(unit);
    Money gaps = opening;
    BankReport report{.from = statements.first().firstDate,
                      .date = date,
                      .bank = opening,
                      .book = bankInLedger(reader, unit, date),
                      .currencies = currencies};
    for (const QStringList& names : accountsOf(reader, ofAnyCurrency)) {
        QList<BankStatement> own = statements;
        own.removeIf([&names](const BankStatement& each) { return !names.contains(each.account); });
        const AccountBalances balances(reader, names, unit);
        const std::optional<Money> first = balances.opening(own);
        report.hasBalances = report.hasBalances && (first || own.isEmpty());
        opening += first.value_or(Money::zero(unit));
        gaps += balances.gapBy(date, first.value_or(Money::zero(unit)), own);
        report.bank += balances.entriesThrough(date);
    }
    report.bank += opening + gaps;
    explain(reader, report, opening, gaps);
    return report;
}

} // namespace diwan
