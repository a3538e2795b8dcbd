#include "services/contracts/stored_standing.h"

namespace diwan {

namespace {

using UnpaidByDay = QMap<QDate, qint64>;

constexpr QLatin1String standingColumns(
    "contract_id, currency, status, price, outstanding, credit, charity, hardship, oldest_due, sold, last_date");

Values standingRow(const Contract& contract, const Standing& standing)
{
    return {contract.id,
            contract.currency(),
            standing.status,
            standing.price().minorUnits(),
            standing.outstanding.minorUnits(),
            standing.credit.minorUnits(),
            standing.givenToCharity.minorUnits(),
            standing.isInHardship,
            standing.oldestDue,
            contract.soldOn(),
            contract.lastDate()};
}

UnpaidByDay unpaidIn(const Standing& standing)
{
    UnpaidByDay unpaid;
    for (const Due& row : standing.schedule) {
        if (row.unpaid.isPositive())
            unpaid[row.due] += row.unpaid.minorUnits();
    }
    return unpaid;
}

UnpaidByDay storedUnpaid(const Reader& reader, ContractId id)
{
    UnpaidByDay unpaid;
    for (Rows rows = reader.query("SELECT due, unpaid FROM contract_due WHERE contract_id = ?", {id}); rows.next();)
        unpaid.insert(rows.date(0), rows.integer(1));
    return unpaid;
}

} // namespace

void storeStanding(Transaction& tx, const Contract& contract)
{
    const Standing standing = contract.standingOn(contract.lastDate());
    Values row = standingRow(contract, standing);
    row.emplace_back(contract.earnedThrough);
    tx.execute("DELETE FROM contract_standing WHERE contract_id = ?", {contract.id});
    // With no standing, one that was undone is in no list.
    if (!contract.isUndone()) {
        tx.execute("INSERT INTO contract_standing (" + standingColumns
                       + ", earned_through) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   row);
    }

    const UnpaidByDay stored = storedUnpaid(tx, contract.id);
    const UnpaidByDay unpaid = unpaidIn(standing);
    for (const auto& [due, amount] : stored.asKeyValueRange()) {
        if (unpaid.value(due) != amount)
            tx.execute("DELETE FROM contract_due WHERE contract_id = ? AND due = ?", {contract.id, due});
    }
    for (const auto& [due, amount] : unpaid.asKeyValueRange()) {
        if (stored.value(due) != amount) {
            tx.execute("INSERT INTO contract_due (contract_id, due, currency, unpaid) VALUES (?, ?, ?, ?)",
                       {contract.id, due, contract.currency(), amount});
        }
    }
}

bool isStandingStored(const Reader& reader, const Contract& contract)
{
    const Standing standing = contract.standingOn(contract.lastDate());
    Rows stored =
        reader.query("SELECT " + standingColumns + " FROM contract_standing WHERE contract_id = ?", {contract.id});
    if (!stored.next())
        return contract.isUndone() && storedUnpaid(reader, contract.id).isEmpty();
    for (int column = 0; const Value& value : standingRow(contract, standing)) {
        if (stored.text(column++) != value.text())
            return false;
    }
    return storedUnpaid(reader, contract.id) == unpaidIn(standing);
}

} // namespace diwan
