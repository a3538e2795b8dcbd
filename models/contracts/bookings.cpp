#include "models/contracts/bookings.h"

#include "models/contracts/replay.h"

#include <set>

namespace diwan {

namespace {

Money earnedBy(const Contract& contract, QDate day)
{
    return day.isValid() ? Replay(contract, day).earned() : Money::zero(contract.currency());
}

/// The ends of months from `first` on, and `last`. None unless both are valid, and in order.
std::set<QDate> monthEndsBetween(QDate first, QDate last)
{
    if (!first.isValid() || last < first)
        return {};
    std::set<QDate> days{last};
    for (QDate month(first.year(), first.month(), 1); month.addMonths(1) <= last; month = month.addMonths(1))
        days.insert(month.addMonths(1).addDays(-1));
    return days;
}

QDate firstDayNotEarned(const Contract& contract)
{
    return contract.earnedThrough.isValid() ? contract.earnedThrough.addDays(1) : contract.soldOn();
}

} // namespace

Flows bookedOn(const Contract& contract, QDate day)
{
    const Replay replay(contract, day);
    Flows flows = replay.flows();
    flows.move(day <= contract.earnedThrough ? replay.earned() : earnedBy(contract, contract.earnedThrough),
               account::deferredProfit, account::profit);
    return flows;
}

std::vector<JournalEntry> entriesForLastEvent(const Contract& before, const Contract& after)
{
    const QDate dated = after.events.last().date;
    const QDate notEarned = firstDayNotEarned(before);
    std::set<QDate> days = monthEndsBetween(dated, before.earnedThrough);
    days.merge(monthEndsBetween(notEarned.isValid() ? notEarned : dated, after.earnedThrough));
    for (const ContractEvent& event : after.events) {
        if (event.date >= dated)
            days.insert(event.date);
    }
    std::vector<JournalEntry> entries;
    Flows posted;
    for (const QDate day : days) {
        const Flows change = bookedOn(after, day) - bookedOn(before, day);
        if (const QList<JournalLine> lines = (change - posted).lines(); !lines.isEmpty())
            entries.push_back({.date = day, .lines = lines});
        posted = change;
    }
    return entries;
}

QList<Earning> earningsUpTo(const Contract& contract, QDate day)
{
    QList<Earning> earnings;
    Money booked = earnedBy(contract, contract.earnedThrough);
    for (const QDate each : monthEndsBetween(firstDayNotEarned(contract), day)) {
        const Money earned = earnedBy(contract, each);
        if (earned != booked)
            earnings += Earning{each, earned - booked};
        booked = earned;
    }
    return earnings;
}

} // namespace diwan
