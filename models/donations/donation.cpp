#include "models/donations/donation.h"

namespace diwan {

JournalEntry Donation::journalEntry(DonationId id) const
{
    JournalEntry entry{date, "donation", id.value};
    entry.move(amount, account::holding(method), account::donations + fund, fund);
    return entry;
}

QString receiptNumber(int year, qint64 number)
{
    return QString::number(year) + u'-' + QString::number(number).rightJustified(6, u'0');
}

} // namespace diwan
