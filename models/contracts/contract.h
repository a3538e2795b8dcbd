// A murabaha: the institution buys an asset, takes possession of it, and only then sells it at cost plus profit.
#pragma once

#include "models/contracts/contract_event.h"
#include "models/contracts/regime.h"
#include "models/contracts/terms.h"
#include "models/language/language.h"

namespace diwan {

using ContractId = Id<struct ContractTag>;

/// A contract passes through the first four in order.
enum class ContractStatus { Promised, Purchased, Possessed, Active, Settled, WrittenOff, Cancelled };
template <>
inline constexpr std::array codes<ContractStatus>{"promised", "purchased",   "possessed", "active",
                                                  "settled",  "written-off", "cancelled"};

enum class AssetClass { Goods, Vehicle, Property, Gold, Silver, Currency };
template <>
inline constexpr std::array codes<AssetClass>{"goods", "vehicle", "property", "gold", "silver", "currency"};

QString titleOf(ContractStatus status);
AssetClass requireSaleableOnCredit(AssetClass assetClass);

struct Due : Instalment {
    Money unpaid;
};

/// Where a contract stands at the end of one day.
struct Standing {
    ContractStatus status;
    Money cost; ///< Less any supplier discount, as is the profit.
    Money profit = zero();
    Money outstanding = zero(); ///< Of the price. Nothing is owed before the sale.
    Money arrears = zero(); ///< An instalment is late from the day after it is due.
    Money lateCharge = zero(); ///< Run up, and neither paid nor waived.
    Money credit = zero(); ///< The customer's. It is negative if a payment bounced after it had been refunded.
    Money deposit = zero();
    Money owedToSupplier = zero();
    Money unearnedProfit = zero();
    Money rebateDue = zero(); ///< If it were settled now.
    Money paid = zero(); ///< Towards the price.
    Money waived = zero();
    Money rebate = zero();
    Money writtenOff = zero(); ///< And not recovered.
    Money givenToCharity = zero();
    qint64 daysLate = 0;
    QDate oldestDue; ///< Of what is unpaid.
    bool isInHardship = false;
    QList<Due> schedule; ///< It begins with the down payment while that is owed.

    [[nodiscard]] Money zero() const { return Money::zero(cost.currency()); }
    [[nodiscard]] Money price() const { return cost + profit; }
    [[nodiscard]] bool isUnderWay() const { return status < ContractStatus::Active; }
    [[nodiscard]] bool isSold() const { return !isUnderWay() && status != ContractStatus::Cancelled; }
    [[nodiscard]] Money owedBack() const { return std::max(-credit, zero()); }
    /// All that a payment can go to before it becomes credit.
    [[nodiscard]] Money wholeDebt() const { return outstanding + lateCharge + writtenOff + owedBack(); }
    [[nodiscard]] Money dueBy(QDate day) const;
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
    Decimal lateChargePercent; ///< A year.
    Terms terms; ///< As they were promised.
    QList<ContractEvent> events; ///< In the order of their numbers.
    QDate earnedThrough; ///< The ledger has its profit up to this day. Not valid until it has any.
    std::optional<Language> customerLanguage; ///< If they have their own.

    [[nodiscard]] Currency currency() const { return terms.cost.currency(); }
    /// Refuses a day before its first event.
    [[nodiscard]] Standing standingOn(QDate day) const;
    /// With the cost, the profit and the instalments that discounts and reschedulings have left.
    [[nodiscard]] Terms termsAsIn(const Standing& standing) const;
    [[nodiscard]] QDate lastDate() const; ///< Of its events.
    [[nodiscard]] QDate dateOf(EventKind kind) const; ///< Of the first such event, if there is one.
    [[nodiscard]] QDate soldOn() const; ///< Or moved in.
    [[nodiscard]] const ContractEvent* reversalOf(int eventNumber) const;
    /// It was imported by mistake, and its moving in has been reversed.
    [[nodiscard]] bool isUndone() const;
    /// With one more event, which this numbers. It checks no rule.
    [[nodiscard]] Contract with(ContractEvent event) const;
};

} // namespace diwan
