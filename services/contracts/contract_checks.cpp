#include "services/contracts/contract_checks.h"

#include "models/contracts/bookings.h"
#include "models/errors/text.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/stored_standing.h"
#include "services/ledger/ledger_checks.h"

namespace diwan {

namespace {

constexpr qsizetype mostContractsNamed = 20;

bool addsUp(const Terms& terms)
{
    Money profit = Money::zero(terms.cost.currency());
    Money earned = profit;
    for (qsizetype index = 0; index < terms.schedule.size(); ++index) {
        profit += terms.schedule[index].profit;
        earned += terms.profitByMonth[index];
    }
    return totalOf(terms.schedule) + terms.downPayment == terms.price() && profit == terms.profit && earned == profit;
}

} // namespace

QStringList contractProblems(const Reader& reader)
{
    QStringList problems;
    QHash<QString, Totals> balances;
    for (ContractId after;;) {
        CallContext::current().throwIfStopRequested();
        const QList<ContractId> ids =
            reader.query("SELECT id FROM contract WHERE id > ? ORDER BY id LIMIT 500", {after.value})
                .firstColumn<QList<ContractId>>();
        if (ids.isEmpty())
            break;
        after = ids.last();
        for (const Contract& contract : loadContracts(reader, ids)) {
            if (!addsUp(contract.terms)) {
                problems += Text::tr("The schedule of contract %1 does not add up to its price.").arg(contract.number);
                continue;
            }
            if (!isStandingStored(reader, contract))
                problems +=
                    Text::tr("The stored standing of contract %1 is not what its entries give.").arg(contract.number);
            const QDate last = std::max(contract.lastDate(), contract.earnedThrough);
            for (const JournalLine& line : bookedOn(contract, last).lines())
                balances[line.account].add(line.amount);
        }
        problems = problems.mid(0, mostContractsNamed);
    }
    for (Rows rows = reader.query("SELECT currency, SUM(amount) FROM charity_payment GROUP BY currency"); rows.next();)
        balances[account::charityPayable].add(rows.money(1, 0));
    for (const QString name :
         {account::inventory, account::receivable, account::deferredProfit, account::deposits, account::customerCredit,
          account::suppliers, account::charityPayable, account::profit, account::compensation, account::recoveries,
          account::resaleGains, account::resaleLosses, account::waivers, account::writeOffs, account::movedIn})
        problems += differencesFromLedger(reader, name, balances.value(name));
    return problems;
}

} // namespace diwan
