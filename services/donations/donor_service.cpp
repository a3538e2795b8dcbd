#include "services/donations/donor_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/donations/donor_erasure.h"
#include "services/donations/stored_gift.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"

#include <QJsonArray>

namespace diwan {
namespace {

constexpr Operation changeDonor = declared("donors.change");
constexpr Operation mergeTwoDonors = declared("donors.merge");
constexpr Operation eraseADonor = declared("donors.erase");
constexpr Operation keepDonorsApart = declared("donors.keep-apart");

Donor withGiving(const Reader& reader, const Contact& contact)
{
    Donor donor{contact};
    for (Rows rows = reader.query("SELECT currency, SUM(amount - " + refundedSql
                                      + "), COUNT(*), MAX(date) FROM donation d WHERE " + ofDonorSql + " AND "
                                      + giftStandsSql + " GROUP BY currency",
                                  {contact.id, contact.id});
         rows.next();) {
        donor.totals.add(rows.money(1, 0));
        donor.gifts += rows.integer(2);
        donor.lastGift = std::max(donor.lastGift, rows.date(3));
    }
    return donor;
}

Contact requireUnerased(const Reader& reader, PartyId id)
{
    Contact donor = requireDonor(reader, id);
    if (reader.integer("SELECT erased FROM party WHERE id = ?", {donor.id}) != 0)
        throw Error::refused("erased", Text::tr("The details of donor %1 have been erased.").arg(donor.id.value));
    return donor;
}

std::pair<Contact, Contact> requireTwoDonors(const Reader& reader, PartyId one, PartyId other)
{
    std::pair both{requireUnerased(reader, one), requireUnerased(reader, other)};
    if (both.first.id == both.second.id)
        throw Error::refused("same-donor", Text::tr("These are one donor already."));
    return both;
}

} // namespace

Contact requireDonor(const Reader& reader, PartyId id)
{
    if (reader.integer("SELECT COUNT(*) FROM party WHERE id = ? AND role = ?", {id.value, Role::Donor}) == 0)
        throw Error::refused("unknown-donor", Text::tr("There is no donor %1.").arg(id.value));
    return findContact(reader, id);
}

Task<Page<Donor>> DonorService::search(QString text, PageRequest page)
{
    return m_chain.view(
        declared("donors.list"), {}, [text = std::move(text), page = std::move(page)](const Reader& reader) {
            return listedDonors(text)
                .sortKeys({{"", {"p.id"}}, {"name", {"p.search"}}, {"email", {"LOWER(p.email)"}}})
                .page(reader, page, [&reader](const Rows& row) { return withGiving(reader, contactIn(row)); });
        });
}

Task<Donor> DonorService::show(PartyId id)
{
    return m_chain.view(declared("donors.show"), {{"donor", id.value}},
                        [id](const Reader& reader) { return withGiving(reader, requireDonor(reader, id)); });
}

Task<Donor> DonorService::change(PartyId id, std::function<void(Contact&)> edit, Seen seen)
{
    return m_chain.write(
        changeDonor, {{"donor", id.value}},
        [id, edit = std::move(edit), seen = std::move(seen)](Transaction& tx, const ValidationContext& context) {
            const Contact before = requireUnerased(tx, id);
            requireUnchanged(seen, seenOf(before));
            Contact after = before;
            if (after.person.name.isEmpty())
                after.person.name = "Anonymous";
            edit(after);
            after.person = validated(after.person, context);
            if (isPlaceholderName(after.person.name))
                after.person.name.clear();
            storeDonor(tx, after);
            QJsonArray changed;
            for (const auto& [name, detail] : {std::pair{"name", &Person::name},
                                               {"email", &Person::email},
                                               {"phone", &Person::phone},
                                               {"letters", &Person::language}}) {
                if (before.person.*detail != after.person.*detail)
                    changed += name;
            }
            auditSuccess(tx, changeDonor.name,
                         {{"donor", before.id.value},
                          {"changed", changed},
                          {"accepts_email", after.acceptsEmail},
                          {"accepts_sms", after.acceptsSms}});
            tx.publish(DonorsChanged());
            return withGiving(tx, after);
        });
}

Task<QList<LikelyDuplicate>> DonorService::duplicates()
{
    return m_chain.view(declared("donors.duplicates"), {}, likelyDuplicates);
}

Task<Donor> DonorService::merge(PartyId merged, PartyId into)
{
    return m_chain.write(mergeTwoDonors, {{"donor", merged.value}, {"into", into.value}},
                         [merged, into](Transaction& tx, const ValidationContext&) {
                             const auto [going, kept] = requireTwoDonors(tx, merged, into);
                             const qint64 gifts = withGiving(tx, going).gifts;
                             mergeDonors(tx, kept, going);
                             auditSuccess(tx, mergeTwoDonors.name,
                                          {{"donor", going.id.value}, {"into", kept.id.value}, {"gifts", gifts}});
                             tx.publish(DonorsChanged());
                             return withGiving(tx, findContact(tx, kept.id));
                         });
}

QString Erasure::inWords() const
{
    QString words =
        Text::tr("The details of donor %1 are erased, and their gifts are now anonymous.").arg(donor.contact.id.value);
    QStringList others;
    for (const PartyId other : alike)
        others += QString::number(other.value);
    if (!others.isEmpty())
        words += u' '
                 + Text::tr("These donors have the same name, address or number, and are not erased: %1.")
                       .arg(others.join(", "));
    return words;
}

Task<Erasure> DonorService::erase(PartyId id)
{
    return m_chain.write(eraseADonor, {{"donor", id.value}}, [id](Transaction& tx, const ValidationContext&) {
        const PartyId donor = requireUnerased(tx, id).id;
        const QList<PartyId> alike = eraseDonor(tx, donor);
        auditSuccess(tx, eraseADonor.name, {{"donor", donor.value}});
        tx.publish(DonorsChanged());
        return Erasure{withGiving(tx, findContact(tx, donor)), alike};
    });
}

Task<> DonorService::keepApart(PartyId one, PartyId other)
{
    const QJsonObject arguments{{"donor", one.value}, {"other", other.value}};
    return m_chain.write(keepDonorsApart, arguments, [=](Transaction& tx, const ValidationContext&) {
        const auto [first, second] = requireTwoDonors(tx, one, other);
        markDistinct(tx, first.id, second.id);
        auditSuccess(tx, keepDonorsApart.name, arguments);
        tx.publish(DonorsChanged());
    });
}

Seen seenOf(const Contact& donor)
{
    return {{"name", donor.person.name},
            {"email", donor.person.email},
            {"phone", donor.person.phone},
            {"letters", donor.person.language},
            {"accepts-email", seenAs(donor.acceptsEmail)},
            {"accepts-sms", seenAs(donor.acceptsSms)}};
}

} // namespace diwan
