#include "services/parties/parties.h"

namespace diwan {

std::vector<PartyId> findOrAddParties(Transaction& tx, Role role, std::span<const Person> people)
{
    static const Table parties{"party", {"role", "identity", "name", "email", "phone"}};
    struct Known {
        PartyId id;
        QString name;
    };

    QStringList identities;
    for (const Person& person : people)
        identities += person.isUnknown() && person.reference.isEmpty() ? QString() : person.identity();
    QHash<QString, Known> known;
    tx.queryEach("SELECT identity, id, name FROM party WHERE role = ? AND identity IN (%1)", {role},
                 Values(identities.cbegin(), identities.cend()),
                 [&known](const Rows& row) { known.insert(row.text(0), {{row.integer(1)}, row.text(2)}); });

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
            party = {{firstNewId + std::ssize(added)}, person.name};
            added.push_back({role, identity, person.name, person.email, person.phone});
        } else if (party.id.value < firstNewId && !person.reference.isEmpty() && !person.name.isEmpty()
                   && person.name != party.name) {
            party.name = person.name;
            tx.execute("UPDATE party SET name = ? WHERE id = ?", {person.name, party.id});
        }
        ids[index] = party.id;
    }
    tx.insertAll(parties, added);
    return ids;
}

PartyId findOrAddParty(Transaction& tx, Role role, const Person& person)
{
    return findOrAddParties(tx, role, std::span(&person, 1)).front();
}

Person findPerson(const Reader& reader, PartyId id)
{
    Rows row = reader.query("SELECT name, email, phone FROM party WHERE id = ?", {id});
    return row.next() ? Person{row.text(0), row.text(1), row.text(2)} : Person();
}

} // namespace diwan
