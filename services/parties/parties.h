// The book's register of people. Every other table, and the audit log, refers to them by id. A row that was merged into
// another stays, so that old records still lead to the person.
#pragma once

#include "models/keys/codes.h"
#include "models/keys/id.h"
#include "models/language/language.h"
#include "models/parties/person.h"
#include "services/storage/transaction.h"

#include <span>
#include <vector>

namespace diwan {

class Listing;

enum class Role { Donor, Holder, Customer, Supplier, Payee, Recipient };
template <>
inline constexpr std::array codes<Role>{"donor", "holder", "customer", "supplier", "payee", "recipient"};

struct Contact {
    PartyId id; ///< Of the row that stands for them now. None if there is no such party.
    Person person;
    bool acceptsEmail = true;
    bool acceptsSms = true;
};

inline constexpr QLatin1String
    contactColumns("p.id, p.name, p.email, p.phone, p.accepts_email, p.accepts_sms, p.language");
Contact contactIn(const Rows& row); ///< One that begins with those.

/// An id for each, in order; none for one with neither details nor a reference. Someone known by their reference takes
/// the latest name and e-mail address given, and anyone the latest language.
std::vector<PartyId> findOrAddParties(Transaction& tx, Role role, std::span<const Person> people);
PartyId findOrAddParty(Transaction& tx, Role role, const Person& person);
Contact findContact(const Reader& reader, PartyId id);
Person findPerson(const Reader& reader, PartyId id);
/// The language of their receipts and notices: their own, or else the book's usual one. With no party, the usual one.
Language letterLanguage(const Reader& reader, PartyId id = {});
void storeUsualLetterLanguage(Transaction& tx, Language language);

/// They are known by their old details and their new, but no longer by a name alone once they have an address. Refuses
/// details that are another donor's.
void storeDonor(Transaction& tx, const Contact& donor);
/// A refusal belongs to the address, so it also holds for a donor who was entered again under another spelling.
Contact withSharedRefusals(const Reader& reader, Contact contact);
void withdrawSmsConsent(Transaction& tx, PartyId id);

/// Joins the party that `column` leads to, as `p`.
QString joinParty(const QString& column);
/// The donors, `p`, with contactColumns, who have every word of the text in their name, e-mail address or number.
Listing listedDonors(const QString& text);
/// The same for rows that name a donor in this column.
Listing& whereDonorMatches(Listing& listing, const QString& column, const QString& text);

} // namespace diwan
