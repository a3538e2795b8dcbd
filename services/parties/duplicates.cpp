#include "services/parties/duplicates.h"

#include <algorithm>
#include <set>

namespace diwan {
namespace {

constexpr qsizetype mostSuggestions = 200;
/// Each donor is compared with this many before them, so that a name shared by thousands costs no more than a scan.
constexpr qsizetype mostAlike = 20;

using PartyPair = std::pair<qint64, qint64>;

/// A phone number's last nine digits are the same with its country code or without.
QString keyOf(Likeness likeness)
{
    constexpr std::array keys{"LOWER(email)", "SUBSTR('000' || phone, LENGTH(phone) - 5)", "name_key"};
    return QString::fromLatin1(keys.at(size_t(likeness)));
}

Rows donorsWhoShare(const Reader& reader, Likeness likeness)
{
    constexpr std::array columns{"email", "phone", "name_key"};
    return reader.query(QString("SELECT %3, shared FROM ("
                                "SELECT *, %1 AS shared, COUNT(*) OVER (PARTITION BY %1) AS sharers FROM party "
                                "WHERE role = 'donor' AND merged_into IS NULL AND %2 <> '') AS p "
                                "WHERE sharers > 1 ORDER BY shared, id")
                            .arg(keyOf(likeness), QString::fromLatin1(columns.at(size_t(likeness))), contactColumns));
}

bool haveOtherContacts(const Person& one, const Person& other)
{
    return (!one.email.isEmpty() && !other.email.isEmpty()) || (!one.phone.isEmpty() && !other.phone.isEmpty());
}

} // namespace

QList<LikelyDuplicate> likelyDuplicates(const Reader& reader)
{
    QList<LikelyDuplicate> found;
    std::set<PartyPair> listed;
    const auto isNew = [&](PartyId one, PartyId other) {
        return reader.integer("SELECT COUNT(*) FROM distinct_parties WHERE one = ? AND other = ?", {one, other}) == 0
               && listed.emplace(one.value, other.value).second;
    };
    for (const Likeness likeness : {Likeness::Email, Likeness::Phone, Likeness::Name}) {
        QString shared;
        QList<Contact> alike;
        for (Rows rows = donorsWhoShare(reader, likeness); rows.next();) {
            if (std::exchange(shared, rows.text(7)) != rows.text(7))
                alike.clear();
            const Contact later = contactIn(rows);
            for (const Contact& earlier : std::as_const(alike)) {
                if (found.size() == mostSuggestions)
                    return found;
                if ((likeness != Likeness::Name || !haveOtherContacts(earlier.person, later.person))
                    && isNew(earlier.id, later.id)) {
                    found += LikelyDuplicate{earlier, later, likeness};
                }
            }
            if (alike.size() == mostAlike)
                alike.removeFirst();
            alike += later;
        }
    }
    return found;
}

void markDistinct(Transaction& tx, PartyId one, PartyId other)
{
    tx.execute("INSERT INTO distinct_parties (one, other) VALUES (?, ?) ON CONFLICT DO NOTHING",
               {std::min(one, other), std::max(one, other)});
}

void mergeDonors(Transaction& tx, Contact kept, const Contact& merged)
{
    // Never a chain, so that one join finds the person.
    tx.execute("UPDATE party SET merged_into = ? WHERE id = ? OR merged_into = ?", {kept.id, merged.id, merged.id});
    for (QString Person::* detail : {&Person::name, &Person::email, &Person::phone, &Person::language}) {
        if ((kept.person.*detail).isEmpty())
            kept.person.*detail = merged.person.*detail;
    }
    kept.acceptsEmail = kept.acceptsEmail && merged.acceptsEmail;
    kept.acceptsSms = kept.acceptsSms && merged.acceptsSms;
    storeDonor(tx, kept);
}

} // namespace diwan
