// The request that records an event of a contract, whatever its kind, and its constraints.
#pragma once

#include "models/contracts/contract.h"
#include "models/validation/constraint.h"

namespace diwan {

/// How money moves between the institution and a supplier.
enum class SupplierTender { Transfer, Cash, Cheque, OnAccount };
template <>
inline constexpr std::array codes<SupplierTender>{"transfer", "cash", "cheque", "on-account"};

/// What a kind of event asks of the operator.
struct EventFields {
    enum class Amount { None, Required, AllByDefault, ResoldFor };
    enum class Tender { None, FromCustomer, ToCustomer, Supplier };

    Amount amount = Amount::None;
    Tender tender = Tender::None;
    bool needsReason = false;

    static EventFields of(EventKind kind);
    [[nodiscard]] QString amountName() const { return amount == Amount::ResoldFor ? u"resold-for"_qs : u"amount"_qs; }
};

/// As typed. Fields that its kind does not ask for are ignored.
struct EventRequest {
    struct Valid {
        QString number;
        QDate date;
    };

    EventKind kind = EventKind::Payment;
    QString number;
    QString date;
    QString method;
    QString card; ///< ContractService checks it against the book's gateway.
    QString amount;
    QString currency; ///< If given, it must be the contract's.
    QString reason;
    QString key;
    QString rebate;
    QString months;
    QString firstDue;
    QString payment; ///< To reverse: its key, or its number in the contract.
    bool isChargedBack = false; ///< The card payment to be reversed has gone back already.
    qsizetype entriesSeen = 0; ///< If given, it is refused once the contract has more, which its preview did not show.

    /// All that can be checked without the contract.
    Checked<Valid> check(Validator& validator) const;
    /// The event that it asks for, which is yet to be held to the rules. A reversal is yet to be given its payment.
    [[nodiscard]] ContractEvent eventFor(const Contract& contract, const ValidationContext& context) const;
};

} // namespace diwan
