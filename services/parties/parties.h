// The book's register of people. Every other table, and the audit log, refers to them by id.
#pragma once

#include "models/parties/person.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class Role { Donor, Holder, Customer, Supplier };
template <>
inline constexpr std::array codes<Role>{"donor", "holder", "customer", "supplier"};

/// An id for each, in order; none for one with neither details nor a reference. Someone known by their reference takes
/// the latest name given.
std::vector<PartyId> findOrAddParties(Transaction& tx, Role role, std::span<const Person> people);
PartyId findOrAddParty(Transaction& tx, Role role, const Person& person);

Person findPerson(const Reader& reader, PartyId id);

} // namespace diwan
