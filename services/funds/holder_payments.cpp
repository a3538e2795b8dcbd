#include "services/funds/holder_payments.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

PartyId requireHolder(const Reader& reader, const QString& text)
{
    const auto knownAs = [&reader](const QString& identity) {
        return PartyId{reader.integer("SELECT id FROM party WHERE role = 'holder' AND identity = ?", {identity})};
    };
    const auto holderOf = [&reader](const QString& account) {
        return PartyId{reader.integer("SELECT holder_id FROM account WHERE number = ?", {account})};
    };
    const QString typed = text.trimmed();
    if (const PartyId exact = knownAs(typed))
        return exact;
    const QLatin1String accountMark("account:");
    const PartyId byId = knownAs("id:" + typed);
    const PartyId byAccount = holderOf(typed.startsWith(accountMark) ? typed.mid(accountMark.size()) : typed);
    if (byId && byAccount && byId != byAccount)
        refuseValue(Text::tr("This is one holder's id, and another's account. Write id: or account: before it."));
    if (!byId && !byAccount)
        refuseValue(Text::tr("The book has no holder with this id, and no account with this number."));
    return byId ? byId : byAccount;
}

void creditHolder(Transaction& tx, DonationId donation, PartyId holder)
{
    tx.insert({"zakat_payment", {"donation_id", "holder_id"}}, {donation, holder});
    tx.publish(HolderPaymentsChanged());
}

} // namespace diwan
