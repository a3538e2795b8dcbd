#include "services/demo/demo_ledger.h"

#include "models/calendar/dates.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/contracts/charity_service.h"
#include "services/ledger/ledger_service.h"

namespace diwan {

namespace {

/// Enough for the purchases so far and for those of the traffic to come, as a round sum.
Money capitalFor(const Money& spent)
{
    const qint64 wanted = spent.times(Fraction(5) / Fraction(2), Rounding::Up).minorUnits();
    qint64 unit = 1;
    while (wanted / unit >= 100)
        unit *= 10;
    return {((wanted / (5 * unit)) + 1) * 5 * unit, spent.currency()};
}

} // namespace

Task<> fillLedger(const Services* services)
{
    const QString bank = account::holding(PaymentMethod::Transfer);
    const QList<ListedEntry> first = (co_await services->ledger.journal({}, {.limit = 1})).rows;
    const LedgerBalances balances = co_await services->ledger.balances();
    for (const Currency currency : balances.currencies()) {
        const Money spent =
            (co_await services->ledger.statement({bank, ownMoney, currency.code()}, {.limit = 0})).first.credits;
        if (spent.isZero())
            continue;
        const QString capital = capitalFor(spent).toString();
        co_await services->manualEntries.post(
            {.memo = "Capital paid in by the founders",
             .lines = {{.account = bank, .debit = capital}, {.account = account::capital, .credit = capital}},
             .currency = currency.code(),
             .date = isoText(first.first().date.addDays(-1))});
    }
    const Totals forCharity = co_await services->charity.held();
    for (const Money& held : forCharity.amounts()) {
        if (const Money half = held.times(Fraction(1) / Fraction(2), Rounding::Down); half.isPositive())
            co_await services->charity.pay({"Orphans' Home", half.toString(), half.currency().code()});
    }
}

} // namespace diwan
