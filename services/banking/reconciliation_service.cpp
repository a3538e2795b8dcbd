#include "services/banking/reconciliation_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "services/audit/audit_log.h"
#include "services/contracts/contract_service.h"
#include "services/donations/donation_service.h"
#include "services/funds/fund_records.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"

#include <QJsonArray>

#include <set>

namespace diwan {

namespace {

constexpr Operation matchEntries = declared("statements.match");
constexpr Operation unmatchEntries = declared("statements.unmatch");
constexpr Operation bookEntry = declared("statements.book");

template <typename AnyId>
QJsonArray idsAsJson(const QList<AnyId>& ids)
{
    QJsonArray numbers;
    for (const AnyId id : ids.mid(0, 20))
        numbers += id.value;
    return numbers;
}

MatchSides sidesOf(const Reader& reader, const MatchRequest& request, const ValidationContext& context)
{
    if (request.entries.size() + request.items.size() > ReconciliationService::mostInMatch) {
        throw Error::refused("too-many",
                             Text::tr("A match has at most %1 entries.").arg(ReconciliationService::mostInMatch));
    }
    Validator validator(context);
    const Currency otherwise = validator.accept(checkCurrency(validator, request.currency));
    MatchSides sides;
    for (const BankEntryId id : std::set(request.entries.begin(), request.entries.end()))
        sides.entries += requireOpenEntry(reader, id);
    const Currency currency = sides.entries.isEmpty() ? otherwise : sides.entries.first().amount.currency();
    for (const EntryId id : std::set(request.items.begin(), request.items.end()))
        sides.items += requireOpenItem(reader, id, currency);
    return sides;
}

} // namespace

ReconciliationService::ReconciliationService(OperationChain& chain, DonationService& donations,
                                             ContractService& contracts)
    : m_chain(chain)
    , m_donations(donations)
    , m_contracts(contracts)
{
}

Task<MatchId> ReconciliationService::match(MatchRequest request)
{
    const QJsonObject arguments{{"entries", idsAsJson(request.entries)}, {"journal", idsAsJson(request.items)}};
    auto record = [request = std::move(request), arguments](Transaction& tx, const ValidationContext& context) {
        const MatchId id = insertMatch(tx, sidesOf(tx, request, context), MatchGround::Hand);
        QJsonObject done = arguments;
        done.insert("match", id.value);
        auditSuccess(tx, matchEntries.name, done);
        return id;
    };
    return m_chain.write(matchEntries, arguments, std::move(record));
}

Task<Confirmed> ReconciliationService::confirm(QList<Suggestion> suggestions)
{
    const QJsonObject arguments{{"suggestions", suggestions.size()}};
    auto record = [suggestions = std::move(suggestions)](Transaction& tx, const ValidationContext& context) {
        Confirmed confirmed;
        for (const Suggestion& each : suggestions) {
            const auto sides = Violations().read(
                {}, {}, [&](const QString&) { return sidesOf(tx, {{each.entry}, {each.item.id}}, context); });
            if (sides)
                insertMatch(tx, *sides, each.ground);
            ++(sides ? confirmed.matched : confirmed.overtaken);
        }
        auditSuccess(tx, matchEntries.name, {{"matched", confirmed.matched}, {"overtaken", confirmed.overtaken}});
        return confirmed;
    };
    return m_chain.write(matchEntries, arguments, std::move(record));
}

Task<> ReconciliationService::unmatch(MatchId match)
{
    const QJsonObject arguments{{"match", match.value}};
    return m_chain.write(unmatchEntries, arguments, [match, arguments](Transaction& tx, const ValidationContext&) {
        reverseMatch(tx, match);
        auditSuccess(tx, unmatchEntries.name, arguments);
    });
}

Task<BookedCredit> ReconciliationService::book(BankEntryId id, MakeRecord record)
{
    auto write = [id, record = std::move(record)](Transaction& tx, const ValidationContext& context) {
        const BankEntry entry = requireOpenEntry(tx, id);
        if (!entry.amount.isPositive())
            throw Error::refused("not-a-credit", Text::tr("Entry %1 is money going out.").arg(id.value));
        const QDate date = inOpenPeriod(tx, std::min(entry.date, context.today));
        const qint64 before = tx.integer("SELECT MAX(id) FROM journal_entry");
        const QString made = record(tx, entry.amount, date, context);
        const Page<BookItem> posted = bookItemListing().where("e.id > ?", {before}).page(tx, {}, bookItemIn);
        const MatchId match = insertMatch(tx, {{entry}, posted.rows}, MatchGround::Booked);
        auditSuccess(tx, bookEntry.name, {{"entry", id.value}, {"match", match.value}, {"record", made}});
        return BookedCredit{match, entry.amount, date, made};
    };
    return m_chain.write(bookEntry, {{"entry", id.value}}, std::move(write));
}

Task<BookedCredit> ReconciliationService::bookAsDonation(BankEntryId entry, Person donor, QString fund)
{
    return book(entry, [this, request = DonationRequest{.donor = std::move(donor), .fund = std::move(fund)}](
                           Transaction& tx, const Money& amount, QDate date, const ValidationContext& context) {
        Validator validator(context);
        const auto checkedDonor = request.checkDonor(validator);
        const auto checkedFund = checkFund(validator, "fund", request.fund, fundCodes(tx));
        Person person = validator.accept(checkedDonor);
        const Fund receiving = loadFund(tx, validator.accept(checkedFund));
        requireOpen(receiving);
        if (isPlaceholderName(person.name))
            person.name.clear();
        const Donation gift{findOrAddParty(tx, Role::Donor, person), receiving.code, amount, date,
                            PaymentMethod::Transfer};
        return m_donations.complete(tx, gift, declared("donations.add").name).receipt;
    });
}

Task<BookedCredit> ReconciliationService::bookAsInstalment(BankEntryId entry, QString contract)
{
    return book(entry, [this, number = std::move(contract)](Transaction& tx, const Money& amount, QDate date,
                                                            const ValidationContext&) {
        const EventRequest payment{
            .number = number, .date = isoText(date), .amount = amount.toString(), .currency = amount.currency().code()};
        return m_contracts.recordTransfer(tx, payment).contract.number;
    });
}

} // namespace diwan
