// What may happen to a contract next. A refusal names the rule, or the state or the limit behind it.
#pragma once

#include "models/contracts/contract.h"

namespace diwan {

/// The step that takes a contract of this status towards its sale, if it has not got there.
std::optional<EventKind> nextStepAfter(ContractStatus status);

/// Whether an event of this kind has any place in a contract that stands so, whatever its amount.
bool appliesTo(EventKind kind, const Standing& standing);

/// The event as it is to be recorded, with any amount that the contract itself gives: a cost, a down payment, or what
/// settles it. Refuses one that breaks a rule.
ContractEvent admit(const Contract& contract, ContractEvent event);

/// For a sale that begins in arrears, and for a payment that passes the settlement quote and yet gets no rebate.
QString adviceOnLastEvent(const Contract& contract);

struct SettlementQuote {
    Money rebate;
    Money payable; ///< With any late charge.
};

/// With the rebate that the regime gives, unless the institution grants more. Refuses less, and more than is unearned.
SettlementQuote quoteSettlement(const Contract& contract, const Standing& standing, const std::optional<Money>& rebate);

} // namespace diwan
