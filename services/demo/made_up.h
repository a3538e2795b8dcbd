// Made-up people, gifts, accounts and contracts. One seed always gives the same ones.
#pragma once

#include "services/contracts/contract_service.h"
#include "services/donations/donation_service.h"

#include <QRandomGenerator>

namespace diwan {

/// For one task at a time.
class MadeUp {
public:
    static constexpr int accountCount = 8'000;

    explicit MadeUp(quint32 seed)
        : m_random(seed)
    {
    }

    static QList<Currency> currencies();
    static QString accountNumber(int index);
    /// Their address is at example.org, and their number in a range kept for fiction.
    static Person person(int index);

    int between(int least, int most) { return m_random.bounded(least, most + 1); }
    bool chance(int percent) { return between(1, 100) <= percent; }

    Currency currency();
    /// About so many US dollars, as a round sum in the currency.
    static Money worth(qint64 dollars, Currency currency);

    DonationRequest gift(QDate day);
    ContractRequest contract(qint64 number, QDate day);

private:
    template <typename List>
    const auto& oneOf(const List& list)
    {
        return list[between(0, int(std::size(list)) - 1)];
    }

    QRandomGenerator m_random;
};

} // namespace diwan
