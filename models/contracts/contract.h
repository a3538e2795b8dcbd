// A murabaha: the institution buys an asset, takes possession of it, and only then sells it at cost plus profit.
#pragma once

#include "models/contracts/terms.h"
#include "models/keys/id.h"
#include "models/ledger/journal.h"

namespace diwan {

using ContractId = Id<struct ContractTag>;

/// In the order in which a contract passes through them.
enum class ContractStatus { Promised, Purchased, Possessed, Active };
template <>
inline constexpr std::array codes<ContractStatus>{"promised", "purchased", "possessed", "active"};

enum class AssetClass { Goods, Vehicle, Property, Gold, Silver, Currency };
template <>
inline constexpr std::array codes<AssetClass>{"goods", "vehicle", "property", "gold", "silver", "currency"};

enum class Regime { Aaoifi, Malaysia, Saudi };
template <>
inline constexpr std::array codes<Regime>{"aaoifi", "malaysia", "saudi"};

AssetClass requireSaleableOnCredit(AssetClass assetClass);

/// Where a contract stands on one day.
struct Standing {
    ContractStatus status;
    Money outstanding; ///< Nothing is owed before the sale.
    Money arrears; ///< An instalment is late from the day after it is due.
    qint64 daysLate = 0;
};

struct Contract {
    ContractId id;
    QString number;
    PartyId customerId;
    QString customer;
    QString supplier;
    QString asset;
    AssetClass assetClass;
    Regime regime;
    Terms terms;
    QList<QDate> steps; ///< The day on which it reached each status so far.

    [[nodiscard]] ContractStatus status() const { return static_cast<ContractStatus>(steps.size() - 1); }
    /// Refuses a day before the promise.
    [[nodiscard]] Standing standingOn(QDate day) const;
    /// Refuses a step out of order, naming the missing one, or dated before the last.
    void requireNextStep(ContractStatus next, QDate day) const;
    /// It has no lines for a step that moves no money. The method is that of the down payment.
    [[nodiscard]] JournalEntry journalEntry(ContractStatus step, QDate day, PaymentMethod method) const;
};

} // namespace diwan
