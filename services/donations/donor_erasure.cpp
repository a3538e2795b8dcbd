#include "services/donations/donor_erasure.h"

#include "models/errors/text.h"
#include "services/notices/notices.h"

namespace diwan {

void eraseDonor(Transaction& tx, PartyId donor)
{
    const QString theirs = " IN (SELECT id FROM party WHERE id = ? OR merged_into = ?)";
    const Values ids{donor, donor};
    if (const qint64 running =
            tx.integer("SELECT id FROM recurring_gift WHERE next_due IS NOT NULL AND donor_id" + theirs, ids)) {
        throw Error::refused(
            "still-giving",
            Text::tr("Recurring gift %1 still charges this donor's card. Cancel it first.").arg(running));
    }
    tx.execute("UPDATE recurring_gift SET card = '' WHERE donor_id" + theirs, ids);
    tx.execute("UPDATE notice SET status = 'withheld' WHERE status IN ('queued', 'failed', 'unknown') AND party_id"
                   + theirs,
               ids);
    // A mail server's refusal often quotes the address.
    tx.execute("UPDATE notice SET problem = '', retry_at = NULL WHERE party_id" + theirs, ids);
    tx.execute("UPDATE party SET identity = 'erased ' || id, name = '', email = '', phone = '', search = '', "
               "name_key = '', accepts_email = 0, accepts_sms = 0, erased = 1 WHERE id"
                   + theirs,
               ids);
    tx.publish(NoticesChanged());
}

} // namespace diwan
