#include "services/funds/fund_records.h"

#include "models/errors/text.h"
#include "models/ledger/journal.h"
#include "services/ledger/later_days.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/posting.h"
#include "services/payments/intents.h"

#include <algorithm>

namespace diwan {
namespace {

/// A figure of a fund, as a signed sum of some of its ledger accounts.
struct Measure {
    QString condition;
    Values values;
    int sign = 1;
    bool isLoweredByRefunds = true;
};

Measure holdings(const Fund& fund)
{
    return {"fund = ? AND account LIKE ?", {fund.code, QString(account::assets + u'%')}};
}

Measure spendable(const Fund& fund)
{
    if (fund.kind != FundKind::Endowment)
        return holdings(fund);
    return {"account IN (?, ?)",
            {QString(account::returns + fund.code), QString(account::spending + fund.code)},
            -1,
            false};
}

Totals measured(const Reader& reader, const Measure& measure)
{
    Totals totals;
    for (Rows rows = reader.query("SELECT currency, debits - credits FROM ledger_balance WHERE " + measure.condition,
                                  measure.values);
         rows.next();) {
        totals.add(Money(measure.sign * rows.integer(1), rows.currency(0)));
    }
    return totals;
}

Totals lessPendingRefunds(const Reader& reader, const Fund& fund, const Measure& measure)
{
    Totals totals = measured(reader, measure);
    for (const Payment& refund : pendingRefunds(reader)) {
        if (measure.isLoweredByRefunds && refund.details["fund"] == fund.code)
            totals.add(-refund.amount);
    }
    return totals;
}

/// The lowest of its closing figures from `date` on. Nothing is booked in the future, so today needs no journal.
Money lowestSince(const Reader& reader, const Fund& fund, const Measure& measure, Currency currency, QDate date,
                  QDate today)
{
    Money lowest = lessPendingRefunds(reader, fund, measure).in(currency);
    if (date >= today)
        return lowest;
    Money closing = measured(reader, measure).in(currency);
    walkBackTo(reader, date, currency, measure.condition, measure.values, [&](const DayInLedger& day) {
        closing = closing - Money(measure.sign * day.total().minorUnits(), currency);
        lowest = std::min(lowest, closing);
    });
    return lowest;
}

[[noreturn]] void refuseOverdraft(const Fund& fund, const Money& available, QDate date, QDate today)
{
    const QString text = date >= today ? Text::tr("The %1 fund has only %2.")
                                       : Text::tr("The %1 fund has had as little as %2 since that date.");
    throw Error::refused("overdrawn", text.arg(fund.title(), available.toStringWithCode()));
}

} // namespace

void requireRoomForFund(const QStringList& funds)
{
    constexpr qsizetype mostFunds = 1'000;
    if (funds.size() >= mostFunds)
        throw Error::refused("too-many", Text::tr("A book has at most %1 funds.").arg(mostFunds));
}

void addFund(Transaction& tx, const Fund& fund)
{
    tx.insert({"fund", {"code", "kind"}}, {fund.code, fund.kind});
    storeFundPlan(tx, fund);
}

void storeFundPlan(Transaction& tx, const Fund& fund)
{
    if (!fund.isClosed)
        tx.execute("UPDATE fund_plan SET reopened = ? WHERE code = ? AND closed = 1",
                   {tx.now().toLocalTime().date(), fund.code});
    tx.execute("INSERT INTO fund_plan (code, name, purpose, target, currency, closed) VALUES (?, ?, ?, ?, ?, ?) "
               "ON CONFLICT (code) DO UPDATE SET name = excluded.name, purpose = excluded.purpose, "
               "target = excluded.target, currency = excluded.currency, closed = excluded.closed",
               {fund.code, fund.name, fund.purpose, fund.target ? Value(fund.target->minorUnits()) : Value(),
                fund.target ? Value(fund.target->currency()) : Value(), fund.isClosed});
    tx.publish(FundsChanged());
}

QList<Fund> allFunds(const Reader& reader)
{
    QList<Fund> funds;
    for (Rows rows = reader.query("SELECT f.code, kind, name, purpose, target, currency, closed "
                                  "FROM fund f LEFT JOIN fund_plan p ON p.code = f.code ORDER BY f.id");
         rows.next();) {
        funds += Fund{rows.text(0),
                      rows.code<FundKind>(1),
                      rows.text(2),
                      rows.text(3),
                      rows.isNull(4) ? std::nullopt : std::optional(rows.money(4, 5)),
                      rows.integer(6) != 0};
    }
    return funds;
}

Fund loadFund(const Reader& reader, const QString& typed)
{
    const QList<Fund> funds = allFunds(reader);
    QStringList known;
    std::ranges::transform(funds, std::back_inserter(known), &Fund::code);
    return funds.at(known.indexOf(parseFund(typed, known)));
}

void requireOpen(const Fund& fund)
{
    if (fund.isClosed)
        throw Error::refused("fund-closed", Text::tr("The %1 fund is closed to new gifts.").arg(fund.title()));
}

Totals raisedBy(const Reader& reader, const QString& fund)
{
    return measured(reader, {"account = ?", {QString(account::donations + fund)}, -1});
}

Totals heldBy(const Reader& reader, const Fund& fund)
{
    return measured(reader, holdings(fund));
}

Totals spendableBy(const Reader& reader, const Fund& fund)
{
    return lessPendingRefunds(reader, fund, spendable(fund));
}

void requireSpendable(const Reader& reader, const Fund& fund, const Money& amount, QDate date, QDate today)
{
    const Money available = lowestSince(reader, fund, spendable(fund), amount.currency(), date, today);
    if (amount > available && fund.kind == FundKind::Endowment) {
        throw Error::refused(
            "principal", Text::tr("The principal of a waqf is never spent. Of its returns, the %1 fund can spend %2.")
                             .arg(fund.title(), available.toStringWithCode()));
    }
    if (amount > available)
        refuseOverdraft(fund, available, date, today);
}

Money lowestHeldSince(const Reader& reader, const Fund& fund, Currency currency, QDate date, QDate today)
{
    return lowestSince(reader, fund, holdings(fund), currency, date, today);
}

void requireRefundable(const Reader& reader, const Fund& fund, const Money& amount, QDate date, QDate today)
{
    if (const Money available = lowestHeldSince(reader, fund, amount.currency(), date, today); amount > available)
        refuseOverdraft(fund, available, date, today);
}

QStringList fundProblems(const Reader& reader)
{
    QStringList problems;
    for (const Fund& fund : allFunds(reader)) {
        problems += differencesFromLedger(
            reader, account::spending + fund.code,
            "SELECT currency, amount FROM fund_movement WHERE fund = ? AND kind = 'spending'", {fund.code});
        problems += differencesFromLedger(
            reader, account::returns + fund.code,
            "SELECT currency, -amount FROM fund_movement WHERE fund = ? AND kind = 'return'", {fund.code});
        problems +=
            differencesFromLedger(reader, account::transfers + fund.code,
                                  "SELECT currency, CASE WHEN fund = ? THEN amount ELSE -amount END FROM fund_movement "
                                  "WHERE kind = 'transfer' AND ? IN (fund, to_fund)",
                                  {fund.code, fund.code});
    }
    return problems;
}

} // namespace diwan
