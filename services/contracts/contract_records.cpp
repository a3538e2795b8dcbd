#include "services/contracts/contract_records.h"

#include "models/errors/text.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/posting.h"

namespace diwan {

namespace {

void insertStep(Transaction& tx, ContractId contract, const Step& step)
{
    tx.insert({"contract_step", {"contract_id", "status", "date", "method", "intent_id"}},
              {contract, step.status, step.date, step.status == ContractStatus::Active ? Value(step.method) : Value(),
               step.intent});
    tx.publish(ContractChanged{contract});
}

} // namespace

ContractId insertContract(Transaction& tx, const Contract& contract, PartyId supplier)
{
    static const Table contracts{"contract",
                                 {"number", "customer_id", "supplier_id", "asset", "asset_class", "regime", "currency",
                                  "cost", "down_payment", "profit", "rate", "method", "start", "direct_costs",
                                  "effective_rate"}};
    if (tx.integer("SELECT id FROM contract WHERE number = ?", {contract.number}) != 0) {
        Violations violations;
        violations.add("id", contract.number, Text::tr("A contract with this number already exists."));
        violations.throwIfAny();
    }
    const Terms& terms = contract.terms;
    const ContractId id{tx.insert(
        contracts, {contract.number, contract.customerId, supplier, contract.asset, contract.assetClass,
                    contract.regime, terms.cost.currency(), terms.cost.minorUnits(), terms.downPayment.minorUnits(),
                    terms.profit.minorUnits(), terms.ratePercent ? Value(terms.ratePercent->toString()) : Value(),
                    terms.method, terms.start, terms.directCosts.minorUnits(), terms.effectiveRatePercent.toString()})};
    std::vector<Values> rows;
    for (const Instalment& instalment : terms.schedule)
        rows.push_back({id, instalment.due, instalment.principal.minorUnits(), instalment.profit.minorUnits()});
    tx.insertAll({"instalment", {"contract_id", "due", "principal", "profit"}}, rows);
    insertStep(tx, id, {ContractStatus::Promised, contract.steps.first()});
    return id;
}

Contract loadContract(const Reader& reader, const QString& number)
{
    Rows row =
        reader.query("SELECT c.id, c.customer_id, customer.name, supplier.name, c.asset, c.asset_class, c.regime, "
                     "c.currency, c.cost, c.down_payment, c.profit, c.rate, c.method, c.start, c.direct_costs, "
                     "c.effective_rate FROM contract c "
                     "JOIN party customer ON customer.id = c.customer_id "
                     "JOIN party supplier ON supplier.id = c.supplier_id WHERE c.number = ?",
                     {number});
    if (!row.next())
        throw Error::refused("unknown-contract", Text::tr("The book has no contract %1.").arg(number));
    const Currency currency = row.currency(7);
    Contract contract{.id = {row.integer(0)},
                      .number = number,
                      .customerId = {row.integer(1)},
                      .customer = row.text(2),
                      .supplier = row.text(3),
                      .asset = row.text(4),
                      .assetClass = row.code<AssetClass>(5),
                      .regime = row.code<Regime>(6),
                      .terms = {row.money(8, 7),
                                row.money(14, 7),
                                row.money(9, 7),
                                row.money(10, 7),
                                row.isNull(11) ? std::nullopt : std::optional(Decimal::parse(row.text(11))),
                                row.code<ProfitMethod>(12),
                                row.date(13),
                                {},
                                Decimal::parse(row.text(15))}};
    for (Rows rows = reader.query("SELECT due, principal, profit FROM instalment WHERE contract_id = ? ORDER BY id",
                                  {contract.id});
         rows.next();) {
        contract.terms.schedule += Instalment{rows.date(0), {rows.integer(1), currency}, {rows.integer(2), currency}};
    }
    for (Rows rows = reader.query("SELECT date FROM contract_step WHERE contract_id = ? ORDER BY id", {contract.id});
         rows.next();)
        contract.steps += rows.date(0);
    if (contract.steps.isEmpty() || contract.steps.size() > std::ssize(codes<ContractStatus>)
        || contract.terms.schedule.isEmpty())
        throw Error::failed("damaged", Text::tr("Contract %1 is damaged. Check the book.").arg(number));
    return contract;
}

void recordStep(Transaction& tx, Contract& contract, const Step& step)
{
    contract.requireNextStep(step.status, step.date);
    insertStep(tx, contract.id, step);
    postToLedger(tx, contract.journalEntry(step.status, step.date, step.method));
    contract.steps += step.date;
}

QStringList contractProblems(const Reader& reader)
{
    const auto compare = [&reader](const QString& name, const QString& amount, const QString& statuses) {
        return differencesFromLedger(reader, name,
                                     "SELECT c.currency, " + amount + " FROM contract c WHERE " + statusOfContract
                                         + " IN " + statuses);
    };
    QStringList problems = compare(account::inventory, "c.cost", "('purchased', 'possessed')")
                           + compare(account::receivable, "c.cost + c.profit - c.down_payment", "('active')")
                           + compare(account::deferredProfit, "-c.profit", "('active')");
    for (Rows rows = reader.query("SELECT c.number FROM contract c LEFT JOIN instalment i ON i.contract_id = c.id "
                                  "GROUP BY c.id HAVING COALESCE(SUM(i.principal), 0) <> c.cost - c.down_payment "
                                  "OR COALESCE(SUM(i.profit), 0) <> c.profit LIMIT 20");
         rows.next();) {
        problems += Text::tr("The schedule of contract %1 does not add up to its price.").arg(rows.text(0));
    }
    return problems;
}

} // namespace diwan
