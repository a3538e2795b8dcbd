#include "services/parties/parties.h"

#include "models/errors/text.h"
#include "models/keys/search_text.h"
#include "services/storage/listing.h"

namespace diwan {
namespace {

/// The columns `search` and `name_key`. The second has the name's words in order, so that "Salih, Amina" is Amina
/// Salih.
Values searchColumns(Role role, const Person& person)
{
    if (role != Role::Donor)
        return {Value(), Value()};
    const QString name = searchText(person.name);
    QStringList words = name.split(u' ');
    words.sort();
    return {(name + u' ' + searchText(person.email + u' ' + person.phone)).trimmed(), words.join(u' ')};
}

const Table& partyTable()
{
    static const Table table{"party", {"role", "identity", "name", "email", "phone", "search", "name_key", "language"}};
    return table;
}

/// Word for word as in the indexes of donors, or they would not be used.
constexpr QLatin1String isListedDonor("p.search IS NOT NULL AND p.merged_into IS NULL AND p.erased = 0");

/// Conditions on `p`, each after an AND.
std::pair<QString, Values> matchOfDonor(const QString& text)
{
    constexpr qsizetype mostWords = 10;
    const QStringList words = searchText(text).split(u' ', Qt::SkipEmptyParts).mid(0, mostWords);
    if (words.isEmpty() && !text.trimmed().isEmpty())
        return {" AND p.name LIKE ? ESCAPE '!'", {patternContaining(text)}};
    Values patterns;
    for (const QString& word : words)
        patterns.emplace_back(patternContaining(word));
    return {QString(" AND p.search LIKE ? ESCAPE '!'").repeated(words.size()), patterns};
}

} // namespace

std::vector<PartyId> findOrAddParties(Transaction& tx, Role role, std::span<const Person> people)
{
    const Table& parties = partyTable();
    struct Known {
        PartyId id;
        QString name;
        QString email;
    };

    QStringList identities;
    for (const Person& person : people)
        identities += person.isUnknown() && person.reference.isEmpty() ? QString() : person.identity();
    QHash<QString, Known> known;
    tx.queryEach(
        "SELECT identity, COALESCE(merged_into, id), name, email FROM party WHERE role = ? AND identity IN (%1)",
        {role}, Values(identities.cbegin(), identities.cend()),
        [&known](const Rows& row) { known.insert(row.text(0), {{row.integer(1)}, row.text(2), row.text(3)}); });

    const qint64 firstNewId = tx.nextId(parties);
    std::vector<Values> added;
    std::vector<PartyId> ids(people.size());
    for (size_t index = 0; index < people.size(); ++index) {
        const Person& person = people[index];
        const QString& identity = identities.at(qsizetype(index));
        if (identity.isEmpty())
            continue;
        Known& party = known[identity];
        if (!party.id) {
            party = {{firstNewId + std::ssize(added)}, person.name, person.email};
            const Values search = searchColumns(role, person);
            added.push_back({role, identity, person.name, person.email, person.phone, search[0], search[1],
                             Value::orNull(person.language)});
        } else if (!person.reference.isEmpty()) {
            const Known latest{party.id, person.name.isEmpty() ? party.name : person.name,
                               person.email.isEmpty() ? party.email : person.email};
            if (party.id.value >= firstNewId) {
                Values& row = added.at(size_t(party.id.value - firstNewId));
                row[2] = latest.name;
                row[3] = latest.email;
            } else if (latest.name != party.name || latest.email != party.email) {
                tx.execute("UPDATE party SET name = ?, email = ? WHERE id = ?", {latest.name, latest.email, party.id});
            }
            party = latest;
        }
        if (!person.language.isEmpty() && party.id.value >= firstNewId)
            added.at(size_t(party.id.value - firstNewId)).back() = person.language;
        else if (!person.language.isEmpty())
            tx.execute("UPDATE party SET language = ? WHERE id = ?", {person.language, party.id});
        ids[index] = party.id;
    }
    tx.insertAll(parties, added);
    return ids;
}

PartyId findOrAddParty(Transaction& tx, Role role, const Person& person)
{
    return findOrAddParties(tx, role, std::span(&person, 1)).front();
}

Contact contactIn(const Rows& row)
{
    return {{row.integer(0)},
            {row.text(1), row.text(2), row.text(3), {}, row.text(6)},
            row.integer(4) != 0,
            row.integer(5) != 0};
}

Contact findContact(const Reader& reader, PartyId id)
{
    Rows row =
        reader.query("SELECT " + contactColumns
                         + " FROM party p WHERE p.id = (SELECT COALESCE(merged_into, id) FROM party WHERE id = ?)",
                     {id});
    return row.next() ? contactIn(row) : Contact();
}

Person findPerson(const Reader& reader, PartyId id)
{
    return findContact(reader, id).person;
}

Language letterLanguage(const Reader& reader, PartyId id)
{
    Rows row = reader.query("SELECT COALESCE((SELECT p.language FROM party own CROSS JOIN party p WHERE own.id = ? AND "
                            "p.id = COALESCE(own.merged_into, own.id)), "
                            "(SELECT text FROM wording WHERE name = 'language'), '')",
                            {id.value});
    return row.next() ? parseCodeOrDefault<Language>(row.text(0)) : Language::English;
}

void storeUsualLetterLanguage(Transaction& tx, Language language)
{
    tx.execute("DELETE FROM wording WHERE name = 'language'");
    tx.execute("INSERT INTO wording (name, text) VALUES ('language', ?)", {language});
}

void storeDonor(Transaction& tx, const Contact& donor)
{
    const Person& person = donor.person;
    const qint64 known = tx.integer("SELECT COALESCE(merged_into, id) FROM party WHERE role = 'donor' AND identity = ?",
                                    {person.identity()});
    if (known != 0 && known != donor.id.value)
        throw Error::refused("donor-exists",
                             Text::tr("Donor %1 is known by these very details. Merge the two.").arg(known));
    if (known == 0 && !person.isUnknown())
        tx.insert({"party", {"role", "identity", "name", "email", "phone", "merged_into"}},
                  {Role::Donor, person.identity(), "", "", "", donor.id});
    // Many people share a name, and a namesake's receipt must not go to this donor's address.
    if (!person.email.isEmpty() || !person.phone.isEmpty()) {
        tx.execute("UPDATE party SET identity = 'retired ' || id WHERE (id = ? OR merged_into = ?) AND identity LIKE ?",
                   {donor.id, donor.id, "%\n\n"});
    }
    const Values search = searchColumns(Role::Donor, person);
    tx.execute("UPDATE party SET name = ?, email = ?, phone = ?, search = ?, name_key = ?, accepts_email = ?, "
               "accepts_sms = ?, language = ? WHERE id = ?",
               {person.name, person.email, person.phone, search[0], search[1], donor.acceptsEmail, donor.acceptsSms,
                Value::orNull(person.language), donor.id});
}

Contact withSharedRefusals(const Reader& reader, Contact contact)
{
    const auto isRefusedBy = [&](const QString& condition, const QString& address) {
        return !address.isEmpty()
               && reader.integer(
                      "SELECT COUNT(*) FROM party WHERE " + condition
                          + " AND role || '' = (SELECT role FROM party WHERE id = ?) AND merged_into IS NULL",
                      {address, contact.id})
                      > 0;
    };
    contact.acceptsEmail &= !isRefusedBy("accepts_email = 0 AND LOWER(email) = LOWER(?)", contact.person.email);
    contact.acceptsSms &= !isRefusedBy("accepts_sms = 0 AND phone = ?", contact.person.phone);
    return contact;
}

void withdrawSmsConsent(Transaction& tx, PartyId id)
{
    tx.execute("UPDATE party SET accepts_sms = 0 WHERE id = ?", {findContact(tx, id).id});
}

QString joinParty(const QString& column)
{
    return " LEFT JOIN party own ON own.id = " + column
           + " LEFT JOIN party p ON p.id = COALESCE(own.merged_into, own.id)";
}

Listing listedDonors(const QString& text)
{
    const auto [condition, values] = matchOfDonor(text);
    return Listing(contactColumns, "party p").where(isListedDonor + condition, values);
}

// The donors are found first, in their index. From the gifts' side, each of a million would look its donor up.
Listing& whereDonorMatches(Listing& listing, const QString& column, const QString& text)
{
    if (text.trimmed().isEmpty())
        return listing;
    const auto [condition, values] = matchOfDonor(text);
    Values twice = values;
    twice.insert(twice.end(), values.begin(), values.end());
    return listing.where(column + " IN (SELECT p.id FROM party p WHERE " + isListedDonor + condition
                             + " UNION ALL SELECT m.id FROM party m CROSS JOIN party p "
                               "WHERE m.merged_into > 0 AND p.id = m.merged_into"
                             + condition + u')',
                         twice);
}

} // namespace diwan
