// How the window words each kind of event: the action, and what it will do.
#pragma once

#include "models/contracts/contract.h"
#include "ui/widgets/table_columns.h"

namespace diwan {

class EventWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::EventWords)

public:
    static QString action(EventKind kind);
    /// Of an event that the contract has admitted, and does not have yet.
    static QString whatWillHappen(const Contract& contract, const ContractEvent& event);
    /// Of the contract's last event.
    static QString whatHappened(const Contract& contract);
    static Cell status(const Standing& standing);

private:
    static QString effect(const Contract& contract, const ContractEvent& event, const Standing& before,
                          const Standing& after);
    static QString ofMoneyIn(const ContractEvent& event);
    static QString ofPurchase(const Contract& contract, const ContractEvent& event);
    static QString ofCancellation(const ContractEvent& event, const Standing& before, const Standing& after);
    static QString whatIsLeft(const Standing& standing);
};

} // namespace diwan
