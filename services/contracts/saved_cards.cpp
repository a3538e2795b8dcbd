#include "services/contracts/saved_cards.h"

#include "models/errors/text.h"
#include "services/payments/settling.h"

#include <ranges>

namespace diwan {

namespace {

/// What a payment by card can still give back to that card.
Money leftOnCard(const Contract& contract, const ContractEvent& payment)
{
    if (!payment.isPaidByCustomer() || !payment.intent || contract.reversalOf(payment.number))
        return Money::zero(contract.currency());
    Money left = payment.amount;
    for (const ContractEvent& event : contract.events) {
        if (event.kind == EventKind::Refund && event.refersTo == payment.number)
            left += -event.amount;
    }
    return left;
}

int cardPaymentToRefund(const Contract& contract, const Money& amount)
{
    Money most = Money::zero(contract.currency());
    for (const ContractEvent& payment : std::views::reverse(contract.events)) {
        most = std::max(most, leftOnCard(contract, payment));
        if (most >= amount)
            return payment.number;
    }
    throw Error::refused("not-by-card", Text::tr("At most %1 can go back to a card at once. Refund the rest in cash, "
                                                 "or by transfer or cheque.")
                                            .arg(most.toStringWithCode()));
}

} // namespace

SavedCard savedCardOf(const Reader& reader, ContractId contract)
{
    Rows row = reader.query("SELECT k.problem, k.intent_id, CASE WHEN " + cardHasStopped
                                + " THEN 1 ELSE 0 END FROM contract_card k WHERE k.contract_id = ? AND k.card <> ''",
                            {contract});
    if (!row.next())
        return {};
    if (row.integer(2) == 0)
        return {CardState::Saved};
    return {CardState::Stopped,
            row.text(0).isEmpty() ? whyNotCompleted(settlementOf(reader, {row.integer(1)})).summary() : row.text(0)};
}

// The count of saves is part of a charge's key, so that a card that is saved again is really tried again.
void storeCard(Transaction& tx, ContractId contract, const QString& token)
{
    tx.execute("INSERT INTO contract_card (contract_id, card, saves, problem) VALUES (?, ?, 1, '') "
               "ON CONFLICT (contract_id) DO UPDATE SET card = excluded.card, saves = contract_card.saves + 1, "
               "problem = '', intent_id = NULL",
               {contract, token});
}

void forgetCard(Transaction& tx, ContractId contract)
{
    tx.execute("UPDATE contract_card SET card = '', problem = '', intent_id = NULL WHERE contract_id = ?", {contract});
}

void chooseCardToRefund(const Contract& contract, ContractEvent& event, bool isChargedBack)
{
    if (event.kind == EventKind::Refund && event.method == PaymentMethod::Card)
        event.refersTo = cardPaymentToRefund(contract, event.amount);
    if (event.kind != EventKind::Reversal || isChargedBack)
        return;
    const ContractEvent& payment = contract.events.at(event.refersTo - 1);
    if (!payment.intent)
        return;
    const Contract after = contract.with(event);
    if (leftOnCard(contract, payment) != payment.amount || after.standingOn(after.lastDate()).owedBack().isPositive()) {
        throw Error::refused("partly-refunded", Text::tr("Some of this payment has been refunded already. It can "
                                                         "be reversed only if the card's bank has charged it back."));
    }
    event.method = PaymentMethod::Card;
}

} // namespace diwan
