// How much has moved between each pair of accounts. The difference between two of these is a journal entry that keeps
// its gross lines, which a difference of balances would net away.
#pragma once

#include "models/ledger/journal.h"

namespace diwan {

class Flows {
public:
    void move(const Money& amount, const QString& debit, const QString& credit);
    [[nodiscard]] Flows operator-(const Flows& other) const;
    [[nodiscard]] QList<JournalLine> lines() const;

private:
    struct Flow {
        QString debit;
        QString credit;
        Money amount;
    };

    QList<Flow> m_flows;
};

} // namespace diwan
