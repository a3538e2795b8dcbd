// One holder's accounts that are assessed together, with all that is known of their past.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/keys/id.h"
#include "models/zakat/nisab.h"

#include <map>
#include <memory>

namespace diwan {

using AccountId = Id<struct AccountTag>;

enum class Exemption { None, Exempt, OptedOut };
template <>
inline constexpr std::array codes<Exemption>{"none", "exempt", "opted-out"};

struct Balance {
    QDate date;
    qint64 minorUnits = 0;
};

struct ExemptionChange {
    QDate from; ///< Invalid for all time.
    Exemption kind = Exemption::None;
};

/// What an approved run found the holder to owe.
struct ZakatCharge {
    RunId run;
    QDate date;
    HijriDate anniversary;
    Money due;
    bool hadHawl = false;
};

struct AccountHistory {
    AccountId id;
    Currency currency;
    std::vector<Balance> balances; ///< In order of date, one a day. Each holds until the next.
    std::vector<ExemptionChange> exemptions; ///< In the order in which they were made: a later one overrules.
    std::vector<ZakatCharge> chargesElsewhere; ///< Of the holders that it belonged to before.

    [[nodiscard]] const Balance* latestBy(QDate day) const;
    [[nodiscard]] Exemption exemptionOn(QDate day) const;
    /// Zero before its first balance, and while it is exempt.
    [[nodiscard]] Money countedOn(QDate day) const;
};

struct Holding {
    PartyId holder;
    Currency currency; ///< Of its result.
    std::vector<AccountHistory> accounts;
    std::vector<ZakatCharge> charges;
    HijriDate lastCleared; ///< The last anniversary on which an approved run found nothing due.

    /// The days up to `last` on which what is counted may have changed, in order.
    [[nodiscard]] std::vector<QDate> changesUpTo(QDate last) const;
};

/// All else that an assessment depends on. Any number of threads may read it.
struct AssessmentBasis {
    QDate day;
    ZakatPolicy policy;
    HijriCalendar calendar;
    QDate lastApprovedDay; ///< Anniversaries up to it on which nothing was due are not listed again.
    std::map<Currency, std::shared_ptr<const NisabHistory>> nisabs; ///< For every currency that is held.

    [[nodiscard]] const NisabHistory& in(Currency currency) const { return *nisabs.at(currency); }
};

} // namespace diwan
