#include "app/cli/commands.h"
#include "services/ledger/ledger_service.h"

namespace diwan {

namespace {

Report showBalances(Invocation& call)
{
    const LedgerBalances balances = call.await(call.services().ledger.balances());
    const auto rowOf = [](const QString& key, const QString& name, const Money& amount) {
        return QJsonObject{{key, name}, {"currency", amount.currency().code()}, {"balance", amount.toString()}};
    };
    QJsonArray accounts;
    for (const AccountBalance& each : balances.accounts)
        accounts += rowOf("account", each.account, each.balance);
    QJsonObject funds;
    QJsonArray fundRows;
    for (const FundBalance& each : balances.funds) {
        funds.insert(each.fund, each.held.toJson());
        for (const Money& held : each.held.amounts())
            fundRows += rowOf("fund", each.fund, held);
    }
    const ReportColumn currency{"currency", Text::tr("Currency")};
    return Report()
        .add("balanced", Text::tr("Balanced"), balances.isBalanced)
        .add("funds", {}, funds)
        .addTable("accounts", {{"account", Text::tr("Account")}, {"balance", Text::tr("Balance"), figures}, currency},
                  accounts)
        .addTable({}, {{"fund", Text::tr("Fund")}, {"balance", Text::tr("Held"), figures}, currency}, fundRows);
}

} // namespace

QList<Command> ledgerCommands()
{
    return {
        {{{"ledger"}, Text::tr("Read the ledger")}},
        {{{"ledger", "balances"}, Text::tr("Show each account's balance, debits positive, and what each fund holds")},
         showBalances}};
}

} // namespace diwan
