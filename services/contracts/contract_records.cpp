#include "services/contracts/contract_records.h"

#include "models/contracts/bookings.h"
#include "models/errors/text.h"
#include "services/contracts/stored_standing.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"

namespace diwan {

namespace {

void insertLastEvent(Transaction& tx, const Contract& before, Contract& after)
{
    static const Table table{contractEventTable,
                             {"contract_id", "number", "kind", "date", "amount", "method", "rebate", "months",
                              "first_due", "refers_to", "reason", "intent_id"}};
    ContractEvent& event = after.events.last();
    event.id = {tx.insert(table, {after.id, event.number, event.kind, event.date, event.amount.minorUnits(),
                                  event.method ? Value(*event.method) : Value(), event.rebate.minorUnits(),
                                  event.months, event.firstDue, event.refersTo, event.reason, event.intent})};
    std::vector<JournalEntry> entries = entriesForLastEvent(before, after);
    for (JournalEntry& entry : entries)
        entry = {inOpenPeriod(tx, entry.date), entry.date == event.date ? contractEventTable : contractAdjustment,
                 event.id.value, entry.lines};
    if (!entries.empty())
        postToLedger(tx, entries);
    storeStanding(tx, after);
    tx.publish(ContractChanged());
}

Contract contractIn(const Rows& row)
{
    return {.id = {row.integer(0)},
            .number = row.text(1),
            .customerId = {row.integer(2)},
            .customer = row.text(3),
            .supplier = row.text(4),
            .asset = row.text(5),
            .assetClass = row.code<AssetClass>(6),
            .regime = row.code<Regime>(7),
            .lateChargePercent = Decimal::parse(row.text(8)),
            .terms = {.cost = row.money(10, 9),
                      .directCosts = row.money(11, 9),
                      .downPayment = row.money(12, 9),
                      .profit = row.money(13, 9),
                      .ratePercent = row.isNull(14) ? std::nullopt : std::optional(Decimal::parse(row.text(14))),
                      .method = row.code<ProfitMethod>(15),
                      .recognition = row.code<Recognition>(16),
                      .start = row.date(17),
                      .effectiveRatePercent = Decimal::parse(row.text(18))},
            .earnedThrough = row.isNull(19) ? QDate() : row.date(19),
            .customerLanguage = row.isNull(20) ? std::nullopt : std::optional(row.code<Language>(20))};
}

ContractEvent eventIn(const Rows& row, Currency currency)
{
    return {.kind = row.code<EventKind>(1),
            .date = row.date(2),
            .amount = {row.integer(3), currency},
            .method = row.isNull(4) ? std::nullopt : std::optional(row.code<PaymentMethod>(4)),
            .rebate = {row.integer(5), currency},
            .months = int(row.integer(6)),
            .firstDue = row.isNull(7) ? QDate() : row.date(7),
            .refersTo = int(row.integer(8)),
            .reason = row.text(9),
            .number = int(row.integer(10)),
            .id = {row.integer(11)},
            .intent = {row.integer(12)}};
}

bool isWhole(const Contract& contract)
{
    for (int number = 1; const ContractEvent& event : contract.events) {
        const bool lacksItsEntry =
            event.kind == EventKind::Reversal && (event.refersTo < 1 || event.refersTo >= number);
        if (event.number != number++ || lacksItsEntry || (event.kind == EventKind::Rescheduling && event.months < 1))
            return false;
    }
    return !contract.events.isEmpty() && !contract.terms.schedule.isEmpty();
}

} // namespace

QString topicOf(const Contract& contract)
{
    return "contract:" + QString::number(contract.id.value);
}

void insertContract(Transaction& tx, Contract& contract, PartyId supplier)
{
    static const Table contracts{"contract",
                                 {"number", "edition", "customer_id", "supplier_id", "asset", "asset_class", "regime",
                                  "late_charge_rate", "currency", "cost", "direct_costs", "down_payment", "profit",
                                  "rate", "method", "recognition", "start", "effective_rate"}};
    static const Table instalments{"instalment", {"contract_id", "due", "principal", "profit", "earns"}};
    if (findContract(tx, contract.number)) {
        Violations violations;
        violations.add("id", contract.number, Text::tr("A contract with this number already exists."));
        violations.throwIfAny();
    }
    const Terms& terms = contract.terms;
    const qint64 edition = tx.integer("SELECT COUNT(*) FROM contract WHERE number = ?", {contract.number}) + 1;
    contract.id = {tx.insert(
        contracts, {contract.number, edition, contract.customerId, supplier, contract.asset, contract.assetClass,
                    contract.regime, contract.lateChargePercent.toString(), contract.currency(),
                    terms.cost.minorUnits(), terms.directCosts.minorUnits(), terms.downPayment.minorUnits(),
                    terms.profit.minorUnits(), terms.ratePercent ? Value(terms.ratePercent->toString()) : Value(),
                    terms.method, terms.recognition, terms.start, terms.effectiveRatePercent.toString()})};
    std::vector<Values> rows;
    for (const Instalment& row : terms.schedule) {
        rows.push_back({contract.id, row.due, row.principal.minorUnits(), row.profit.minorUnits(),
                        terms.profitByMonth.at(std::ssize(rows)).minorUnits()});
    }
    tx.insertAll(instalments, rows);
    Contract blank = contract;
    blank.events.clear();
    insertLastEvent(tx, blank, contract);
}

void appendEvent(Transaction& tx, Contract& contract, const ContractEvent& event)
{
    const Contract before = std::exchange(contract, contract.with(event));
    insertLastEvent(tx, before, contract);
}

ContractId findContract(const Reader& reader, const QString& number)
{
    return {reader.integer("SELECT id FROM contract JOIN contract_standing ON contract_id = id WHERE number = ?",
                           {number})};
}

Contract loadContract(const Reader& reader, const QString& number)
{
    const ContractId id{reader.integer("SELECT MAX(id) FROM contract WHERE number = ?", {number})};
    if (!id)
        throw Error::refused("unknown-contract", Text::tr("The book has no contract %1.").arg(number));
    return loadContracts(reader, {id}).first();
}

QList<Contract> loadContracts(const Reader& reader, const QList<ContractId>& ids)
{
    const Values keys(ids.begin(), ids.end());
    std::map<qint64, Contract> found;
    reader.queryEach("SELECT c.id, c.number, c.customer_id, customer.name, supplier.name, c.asset, c.asset_class, "
                     "c.regime, c.late_charge_rate, c.currency, c.cost, c.direct_costs, c.down_payment, c.profit, "
                     "c.rate, c.method, c.recognition, c.start, c.effective_rate, s.earned_through, customer.language "
                     "FROM contract c "
                     "LEFT JOIN party customer ON customer.id = c.customer_id "
                     "LEFT JOIN party supplier ON supplier.id = c.supplier_id "
                     "LEFT JOIN contract_standing s ON s.contract_id = c.id WHERE c.id IN (%1)",
                     {}, keys, [&found](const Rows& row) { found.emplace(row.integer(0), contractIn(row)); });
    reader.queryEach("SELECT contract_id, due, principal, profit, earns FROM instalment WHERE contract_id IN (%1) "
                     "ORDER BY contract_id, id",
                     {}, keys, [&found](const Rows& row) {
                         Terms& terms = found.at(row.integer(0)).terms;
                         const Currency unit = terms.cost.currency();
                         terms.schedule += Instalment{row.date(1), {row.integer(2), unit}, {row.integer(3), unit}};
                         terms.profitByMonth += Money(row.integer(4), unit);
                     });
    reader.queryEach("SELECT contract_id, kind, date, amount, method, rebate, months, first_due, refers_to, reason, "
                     "number, id, intent_id FROM contract_event WHERE contract_id IN (%1) ORDER BY contract_id, number",
                     {}, keys, [&found](const Rows& row) {
                         Contract& contract = found.at(row.integer(0));
                         contract.events += eventIn(row, contract.currency());
                     });
    QList<Contract> contracts;
    for (const ContractId id : ids) {
        contracts += found.at(id.value);
        if (!isWhole(contracts.last())) {
            throw Error::failed("damaged",
                                Text::tr("Contract %1 is damaged. Check the book.").arg(contracts.last().number));
        }
    }
    return contracts;
}

} // namespace diwan
