// What holders owe by approved runs, against what they have paid. A payment settles its holder's zakat in its own
// currency, and what exceeds that is paid in advance.
#pragma once

#include "models/keys/id.h"
#include "models/paging/page.h"
#include "services/storage/reader.h"

namespace diwan {

struct DuesSummary {
    Totals received; ///< All gifts to the zakat fund, net of refunds.
    Totals due;
    Totals collected; ///< Against what is due.
    Totals outstanding;
    Totals inAdvance;
    Totals unassigned; ///< Gifts to the zakat fund that name no holder.
};

struct HolderDues {
    PartyId holderId;
    QString holder;
    QString identity; ///< requireHolder() always finds them by it.
    QString email;
    Money due;
    Money paid;

    [[nodiscard]] Money outstanding() const { return std::max(due - paid, Money::zero(due.currency())); }
    [[nodiscard]] Money inAdvance() const { return std::max(paid - due, Money::zero(due.currency())); }
};

struct DuesTotals {
    Totals due;
    Totals paid;
    Totals outstanding;
    Totals inAdvance; ///< Only the currencies in which there is any.
};
DuesTotals totalDues(const QList<HolderDues>& dues);

struct DuesFilter {
    QString text; ///< Part of the holder's name or reference.
    bool isOutstandingOnly = false;
};

DuesSummary summariseDues(const Reader& reader);
/// A row for each holder and currency. It sorts by holder, due and outstanding.
Page<HolderDues> listDues(const Reader& reader, const DuesFilter& filter, const PageRequest& page);
QList<HolderDues> duesOf(const Reader& reader, PartyId holder);

} // namespace diwan
