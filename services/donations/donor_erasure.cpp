#include "services/donations/donor_erasure.h"

#include "models/errors/text.h"
#include "services/ledger/bank_matches.h"
#include "services/notices/notices.h"

namespace diwan {

QList<PartyId> eraseDonor(Transaction& tx, PartyId donor)
{
    const QString theirs = " IN (SELECT id FROM party WHERE id = ? OR merged_into = ?)";
    const Values ids{donor, donor};
    if (const qint64 running =
            tx.integer("SELECT id FROM recurring_gift WHERE next_due IS NOT NULL AND donor_id" + theirs, ids)) {
        throw Error::refused(
            "still-giving",
            Text::tr("Recurring gift %1 still charges this donor's card. Cancel it first.").arg(running));
    }
    const auto alike =
        tx.query("SELECT o.id FROM party p CROSS JOIN party o WHERE p.id = ? AND o.id <> p.id AND o.role "
                 "= p.role AND o.merged_into IS NULL "
                 "AND ((p.name_key <> '' AND o.name_key = p.name_key) OR (p.email <> '' AND "
                 "LOWER(o.email) = LOWER(p.email)) "
                 "OR (p.phone <> '' AND o.phone = p.phone)) ORDER BY o.id LIMIT 10",
                 {donor})
            .firstColumn<QList<PartyId>>();
    tx.execute("UPDATE recurring_gift SET card = '' WHERE donor_id" + theirs, ids);
    tx.execute("UPDATE notice SET status = 'withheld' WHERE status IN ('queued', 'failed', 'unknown') AND party_id"
                   + theirs,
               ids);
    // A mail server's refusal often quotes the address.
    tx.execute("UPDATE notice SET problem = '', retry_at = NULL WHERE party_id" + theirs, ids);
    tx.execute("UPDATE bank_entry_text SET reference = '', name = '', description = '' WHERE id IN (SELECT o.entry_id "
               "FROM "
                   + standingMatchItems
                   + " JOIN bank_match_item o ON o.match_id = i.match_id "
                     "JOIN journal_entry e ON e.id = i.journal_id "
                     "LEFT JOIN refund r ON e.source = 'refund' AND r.id = e.source_id "
                     "JOIN donation d ON d.id = CASE e.source WHEN 'donation' THEN e.source_id ELSE r.donation_id END "
                     "WHERE d.donor_id"
                   + theirs + u')',
               ids);
    tx.execute("UPDATE party SET identity = 'erased ' || id, name = '', email = '', phone = '', search = '', "
               "name_key = '', language = NULL, accepts_email = 0, accepts_sms = 0, erased = 1 WHERE id"
                   + theirs,
               ids);
    tx.publish(NoticesChanged());
    return alike;
}

} // namespace diwan
