#include "models/contracts/contract.h"

#include "models/calendar/dates.h"
#include "models/contracts/replay.h"
#include "models/errors/text.h"

namespace diwan {

QString titleOf(ContractStatus status)
{
    return std::array{Text::tr("Promised"), Text::tr("Purchased"),   Text::tr("Possessed"), Text::tr("Active"),
                      Text::tr("Settled"),  Text::tr("Written off"), Text::tr("Cancelled")}
        .at(size_t(status));
}

AssetClass requireSaleableOnCredit(AssetClass assetClass)
{
    if (assetClass == AssetClass::Gold || assetClass == AssetClass::Silver || assetClass == AssetClass::Currency)
        refuseValue(Text::tr("Gold, silver and currency cannot be sold on credit."));
    return assetClass;
}

Money Standing::dueBy(QDate day) const
{
    Money sum = zero();
    for (const Due& row : schedule)
        sum += row.due <= day ? row.unpaid : zero();
    return sum;
}

Standing Contract::standingOn(QDate day) const
{
    if (const ContractEvent& first = events.first(); day < first.date) {
        const QString reason = first.kind == EventKind::MoveIn ? Text::tr("Contract %1 was not moved in until %2.")
                                                               : Text::tr("Contract %1 was not promised until %2.");
        throw Error::refused("too-early", reason.arg(number, isoText(first.date)));
    }
    return Replay(*this, day).standing();
}

Terms Contract::termsAsIn(const Standing& standing) const
{
    Terms now = terms;
    now.cost = standing.cost;
    now.profit = standing.profit;
    if (!standing.schedule.isEmpty())
        now.schedule = {standing.schedule.begin(), standing.schedule.end()};
    return now;
}

QDate Contract::lastDate() const
{
    return std::ranges::max(events, {}, &ContractEvent::date).date;
}

QDate Contract::dateOf(EventKind kind) const
{
    const auto found = std::ranges::find(events, kind, &ContractEvent::kind);
    return found == events.end() ? QDate() : found->date;
}

QDate Contract::soldOn() const
{
    const QDate movedIn = dateOf(EventKind::MoveIn);
    return movedIn.isValid() ? movedIn : dateOf(EventKind::Sale);
}

const ContractEvent* Contract::reversalOf(int eventNumber) const
{
    const auto found = std::ranges::find_if(events, [eventNumber](const ContractEvent& event) {
        return event.kind == EventKind::Reversal && event.refersTo == eventNumber;
    });
    return found == events.end() ? nullptr : &*found;
}

bool Contract::isUndone() const
{
    return events.first().kind == EventKind::MoveIn && reversalOf(1) != nullptr;
}

Contract Contract::with(ContractEvent event) const
{
    Contract after = *this;
    event.number = int(events.size()) + 1;
    after.events += std::move(event);
    // No day close comes back to a contract that has ended, so its profit is brought up to date at once.
    const QDate last = after.lastDate();
    const auto hasEnded = [last](const Contract& contract) {
        const ContractStatus status = Replay(contract, last).standing().status;
        return status == ContractStatus::Settled || status == ContractStatus::WrittenOff;
    };
    if (hasEnded(*this) || hasEnded(after))
        after.earnedThrough = std::max(earnedThrough, last);
    return after;
}

} // namespace diwan
