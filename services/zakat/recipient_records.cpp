#include "services/zakat/recipient_records.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/parties/parties.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

Listing recipientListing()
{
    return Listing("r.id, p.name, p.email, p.phone, r.class, r.note, r.active",
                   "zakat_recipient r LEFT JOIN party p ON p.id = r.party_id")
        .sortKeys({{"", {"r.id"}}, {"name", {"LOWER(p.name)"}}, {"class", {"r.class"}}});
}

Page<Recipient> pageOfRecipients(const Reader& reader, const Listing& listing, const PageRequest& page)
{
    return listing.page(reader, page, [&reader](const Rows& row) {
        Recipient recipient{{row.integer(0)},
                            {row.text(1), row.text(2), row.text(3)},
                            row.code<RecipientClass>(4),
                            row.text(5),
                            row.integer(6) != 0};
        for (Rows sums =
                 reader.query("SELECT currency, SUM(amount) FROM zakat_payout WHERE recipient_id = ? GROUP BY currency",
                              {recipient.id});
             sums.next();) {
            recipient.received.add(sums.money(1, 0));
        }
        return recipient;
    });
}

} // namespace

RecipientId storeRecipient(Transaction& tx, const Recipient& recipient)
{
    static const Table table{"zakat_recipient", {"party_id", "class", "note", "active"}};
    tx.publish(RecipientsChanged());
    Person person = recipient.person;
    if (!recipient.id) {
        // Two recipients may have one name, so each is known by their number.
        person.reference = "recipient:" + QString::number(tx.nextId(table));
        const PartyId party = findOrAddParty(tx, Role::Recipient, person);
        return {tx.insert(table, {party, recipient.recipientClass, recipient.note, recipient.isActive})};
    }
    tx.execute("UPDATE party SET name = ?, email = ?, phone = ? WHERE id = (SELECT party_id FROM zakat_recipient WHERE "
               "id = ?)",
               {person.name, person.email, person.phone, recipient.id});
    tx.execute("UPDATE zakat_recipient SET class = ?, note = ?, active = ? WHERE id = ?",
               {recipient.recipientClass, recipient.note, recipient.isActive, recipient.id});
    return recipient.id;
}

std::optional<Recipient> findRecipient(const Reader& reader, const QString& text)
{
    const bool isNumber = text.startsWith(u'#');
    const Listing listing = isNumber ? recipientListing().where("r.id = ?", {text.mid(1).toLongLong()})
                                     : recipientListing().where("LOWER(p.name) = LOWER(?)", {text});
    const QList<Recipient> found = pageOfRecipients(reader, listing, {.limit = 10}).rows;
    if (found.size() > 1) {
        QStringList references;
        std::ranges::transform(found, std::back_inserter(references), &Recipient::reference);
        refuseValue(
            Text::tr("Several recipients have this name. Give one of their numbers: %1.").arg(references.join(", ")));
    }
    if (found.isEmpty() && isNumber)
        refuseValue(Text::tr("The register has no recipient with this number."));
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

Page<Recipient> listRecipients(const Reader& reader, const QString& text, const PageRequest& page)
{
    return pageOfRecipients(reader, recipientListing().whereAnyContains({"p.name", "r.note"}, text), page);
}

} // namespace diwan
