#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "models/calendar/dates.h"
#include "services/zakat/account_service.h"

namespace diwan {

namespace {

Report importAccountFile(Invocation& call)
{
    const ImportRequest request = importRequestOf(call);
    return importReport(call.await(call.services().accounts.import(request)));
}

Report listAccounts(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().accounts.list(call["--search"], page));
    };
    const auto toJson = [](const ListedAccount& account) {
        return QJsonObject{{"account", account.number},
                           {"holder", account.holder},
                           {"balance", account.balance.toString()},
                           {"currency", account.balance.currency().code()},
                           {"date", isoText(account.date)}};
    };
    return Report().addTable("accounts",
                             {{"account", Text::tr("Account")},
                              {"holder", Text::tr("Holder")},
                              {"balance", Text::tr("Balance"), figures},
                              {"currency", Text::tr("Currency")},
                              {"date", Text::tr("Date")}},
                             call.allRows(load, toJson));
}

} // namespace

QList<Command> accountCommands()
{
    return {
        {{{"accounts"}, Text::tr("Import and list the accounts on which zakat is assessed")}},
        {{{"accounts", "import"}, Text::tr("Import balances: one account on one day in each row"), importParameters()},
         importAccountFile},
        {{{"accounts", "list"},
          Text::tr("List accounts with their latest balances"),
          {{"--search", "TEXT", Text::tr("Part of a number or a holder's name")}, limitOption()}},
         listAccounts}};
}

} // namespace diwan
