#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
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
        return call.await(call.services().accounts.list({call["--search"], call.has("--exempt")}, page));
    };
    const auto toJson = [](const ListedAccount& account) {
        return QJsonObject{{"account", account.number},
                           {"holder", account.holder},
                           {"balance", account.balance.toString()},
                           {"currency", account.balance.currency().code()},
                           {"date", isoText(account.date)},
                           {"exemption", codeOf(account.exemption)},
                           {"reason", account.exemptionReason}};
    };
    return Report().addTable("accounts",
                             {{"account", Text::tr("Account", "a holder's, or at a bank")},
                              {"holder", Text::tr("Holder")},
                              {"balance", Text::tr("Balance"), figures},
                              {"currency", Text::tr("Currency")},
                              {"date", Text::tr("Date")},
                              {"exemption", Text::tr("Exemption")}},
                             call.allRows(load, toJson));
}

Report changeExemption(Invocation& call, Exemption kind)
{
    const ExemptionChange change = call.await(call.services().accounts.setExemption(
        {call["ACCOUNT"], codeOf(kind), call["--reason"], call["--from"], call.has("--undo")}));
    Report report;
    if (kind == Exemption::None && change.from.isValid())
        report.say(Text::tr("It stays left out on earlier days. If the exemption was a mistake, give --undo."));
    return report.add("account", Text::tr("Account", "a holder's, or at a bank"), call["ACCOUNT"])
        .add("exemption", Text::tr("Exemption"), codeOf(change.kind))
        .add("from", Text::tr("From"), change.from);
}

} // namespace

QList<Command> accountCommands()
{
    const Parameter account{"ACCOUNT", {}, Text::tr("Its number"), required};
    const auto exempt = [](Invocation& call) {
        return changeExemption(call, call.has("--opted-out") ? Exemption::OptedOut : Exemption::Exempt);
    };
    return {
        {{{"accounts"}, Text::tr("Import and list the accounts on which zakat is assessed")}},
        {{{"accounts", "import"}, Text::tr("Import balances: one account on one day in each row"), importParameters()},
         importAccountFile},
        {{{"accounts", "list"},
          Text::tr("List accounts with their latest balances"),
          {{"--search", "TEXT", Text::tr("Part of a number or a holder's name")},
           {"--exempt", {}, Text::tr("Only those that are left out of zakat"), flag},
           limitOption()}},
         listAccounts},
        {{{"accounts", "exempt"},
          Text::tr("Leave an account out of zakat"),
          {account,
           reasonOption(),
           {"--opted-out", {}, Text::tr("Its holder pays for themselves"), flag},
           {"--from", "YYYY-MM-DD", Text::tr("By default, for all time")}}},
         exempt},
        {{{"accounts", "include"},
          Text::tr("End an account's exemption"),
          {account,
           reasonOption(),
           {"--from", "YYYY-MM-DD", Text::tr("Today by default")},
           {"--undo", {}, Text::tr("Count it for all time, as if it had never been exempt"), flag}}},
         [](Invocation& call) { return changeExemption(call, Exemption::None); }}};
}

} // namespace diwan
