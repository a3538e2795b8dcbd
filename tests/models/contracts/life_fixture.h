// A contract with a journal of its own, kept as the book keeps them.
#pragma once

#include "models/calendar/dates.h"
#include "models/contracts/bookings.h"
#include "models/contracts/contract_rules.h"
#include "models/validation/validator.h"

namespace diwan {

class Life {
public:
    explicit Life(const TermsRequest& request, Regime regime = Regime::Aaoifi, std::optional<Decimal> lateCharge = {})
        : contract{.number = "M-1",
                   .regime = regime,
                   .lateChargePercent = lateCharge.value_or(compensationPercent(regime)),
                   .terms = validated(request, {{}, Currency::parse("USD")})}
    {
        contract.events +=
            ContractEvent{.kind = EventKind::Promise, .date = contract.terms.start, .amount = money("0"), .number = 1};
    }

    [[nodiscard]] Money money(const QString& text) const { return Money::parse(text, contract.currency()); }
    [[nodiscard]] Standing on(const QString& day) const { return contract.standingOn(parseIsoDate(day)); }
    [[nodiscard]] ContractEvent event(EventKind kind, const QString& day, const QString& amount = "0") const
    {
        return {kind, parseIsoDate(day), money(amount), PaymentMethod::Transfer};
    }

    Standing add(const ContractEvent& asked)
    {
        const Contract before = std::exchange(contract, contract.with(admit(contract, asked)));
        std::ranges::copy(entriesForLastEvent(before, contract), std::back_inserter(journal));
        return contract.standingOn(asked.date);
    }
    Standing add(EventKind kind, const QString& day, const QString& amount = "0")
    {
        return add(event(kind, day, amount));
    }
    Standing reverse(int entry, const QString& day)
    {
        ContractEvent reversal = event(EventKind::Reversal, day);
        reversal.refersTo = entry;
        return add(reversal);
    }
    Standing settle(const QString& day, const QString& rebate = {})
    {
        ContractEvent settlement = event(EventKind::Settlement, day);
        settlement.rebate = rebate.isEmpty() ? on(day).rebateDue : money(rebate);
        return add(settlement);
    }
    /// With nothing before them, these are entries 2 to 4.
    Life& sold()
    {
        for (const EventKind step : {EventKind::Purchase, EventKind::Possession, EventKind::Sale})
            add(step, isoText(contract.terms.start));
        return *this;
    }
    void closeDay(QDate day)
    {
        if (!contract.soldOn().isValid() || contract.earnedThrough >= day)
            return;
        for (const auto& [date, amount] : earningsUpTo(contract, day))
            journal += JournalEntry{date}.move(amount, account::deferredProfit, account::profit);
        contract.earnedThrough = day;
    }

    /// Debits positive.
    [[nodiscard]] Money balance(const QString& name, QDate day = {9999, 1, 1}) const
    {
        Money sum = money("0");
        for (const JournalEntry& entry : journal) {
            for (const JournalLine& line : entry.lines)
                sum += line.account == name && entry.date <= day ? line.amount : money("0");
        }
        return sum;
    }
    [[nodiscard]] QString booked(const QString& name) const { return balance(name).toString(); }

    Contract contract;
    QList<JournalEntry> journal;
};

} // namespace diwan
