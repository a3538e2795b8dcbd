// Random contracts, and random things that may happen to them. One seed always gives the same ones.
#pragma once

#include "models/contracts/contract_rules.h"
#include "models/validation/validator.h"

#include <QRandomGenerator>

namespace diwan {

class RandomLives {
public:
    explicit RandomLives(quint32 seed)
        : m_random(seed)
    {
    }

    int below(int bound) { return m_random.bounded(bound); }
    template <Coded Enum>
    Enum any()
    {
        return Enum(below(int(codes<Enum>.size())));
    }

    /// In a currency of 0, 2 or 3 decimals.
    TermsRequest terms(QDate start)
    {
        const bool hasRate = below(3) > 0;
        const int cost = 1'000 + below(90'000);
        return {.cost = QString::number(cost),
                .currency = QStringList{"JPY", "USD", "KWD"}.at(below(3)),
                .downPayment = QString::number(below(2) * below(cost / 3)),
                .rate = hasRate ? Decimal(below(2'000), 2).toString() : QString(),
                .profit = hasRate ? QString() : QString::number(below(cost / 4)),
                .months = QString::number(1 + below(14)),
                .start = start.toString(Qt::ISODate),
                .method = codeOf(any<ProfitMethod>()),
                .recognition = codeOf(any<Recognition>())};
    }

    /// It may well break a rule. Some payments are backdated.
    ContractEvent event(const Contract& contract, QDate today)
    {
        using enum EventKind;
        const Standing standing = contract.standingOn(today);
        const auto upTo = [this](const Money& most) {
            return Money(1 + m_random.bounded(std::max<qint64>(most.minorUnits(), 1)), most.currency());
        };
        const auto next = nextStepAfter(standing.status);
        const EventKind kind = below(2) == 0 ? next.value_or(Payment) : below(6) == 0 ? Reversal : any<EventKind>();
        ContractEvent event{kind, today, standing.zero(), PaymentMethod::Transfer};
        if (isAmong(kind, {Payment, Deposit, Discount, Waiver})) {
            const qint64 parts = kind == Payment && below(6) == 0 ? 1 : 5;
            event.amount = upTo({standing.price().minorUnits() / parts, contract.currency()});
        }
        if (isAmong(kind, {Cancellation, BrokenPromise}) && standing.status != ContractStatus::Promised)
            event.amount = upTo(standing.price());
        if (isAmong(kind, {Purchase, Discount}) && below(3) == 0)
            event.method.reset();
        if (kind == Payment && below(3) == 0)
            event.date = today.addDays(-below(90));
        if (kind == Settlement)
            event.rebate = below(2) == 0 ? standing.rebateDue : std::min(standing.unearnedProfit, standing.outstanding);
        if (kind == Rescheduling) {
            event.months = 1 + below(10);
            event.firstDue = today.addDays(below(60));
        }
        if (kind == Reversal)
            event.refersTo = 1 + below(int(contract.events.size()));
        return event;
    }

private:
    QRandomGenerator m_random;
};

} // namespace diwan
