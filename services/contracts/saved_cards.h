// The card from which a contract's instalments are collected, and the card to which money can go back.
#pragma once

#include "models/contracts/contract.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class CardState {
    None,
    Saved,
    Stopped, ///< It was declined, or cannot be charged. Nothing is collected until a card is saved again.
};
template <>
inline constexpr std::array codes<CardState>{"none", "saved", "stopped"};

struct SavedCard {
    CardState state = CardState::None;
    QString problem;
};

/// For SQL: whether collecting from the row `k` of contract_card has stopped.
inline constexpr QLatin1String
    cardHasStopped("(k.problem <> '' OR EXISTS (SELECT 1 FROM payment_intent i WHERE i.id = k.intent_id "
                   "AND i.status IN ('declined', 'suspense', 'returned')))");

SavedCard savedCardOf(const Reader& reader, ContractId contract);
void storeCard(Transaction& tx, ContractId contract, const QString& token);
void forgetCard(Transaction& tx, ContractId contract);

/// Money that came by card goes back to that card. Gives a refund by card the payment that it comes from, and makes the
/// reversal of a card payment one by card. Refuses more than the card paid.
void chooseCardToRefund(const Contract& contract, ContractEvent& event, bool isChargedBack);

} // namespace diwan
