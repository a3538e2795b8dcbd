#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "models/money/amounts.h"
#include "services/banking/bank_import_service.h"
#include "services/banking/bank_register.h"
#include "services/banking/reconciliation_service.h"

namespace diwan {

namespace {

QJsonValue amountOrNull(const std::optional<Money>& amount)
{
    return amount ? QJsonValue(amount->toString()) : QJsonValue();
}

template <typename AnyId>
QList<AnyId> idsGiven(const Invocation& call, const QString& option)
{
    Violations violations;
    QList<AnyId> ids;
    for (const QString& text : call.arguments().given.value(option)) {
        const auto parse = [](const QString& typed) {
            return parseWholeNumber(typed, 1, std::numeric_limits<int>::max());
        };
        ids += AnyId{violations.read(option.sliced(2), text, parse).value_or(0)};
    }
    violations.throwIfAny();
    return ids;
}

Report importStatementFile(Invocation& call)
{
    const ImportReport done = call.await(call.services().bankImports.import(importRequestOf(call), call["--account"]));
    return importReport(done, Text::tr("Credits"))
        .add("entries", {}, done.imported)
        .add("credits", {}, done.totals.toJson())
        .add("debits", Text::tr("Debits"), done.debits)
        .add("statements", Text::tr("Statements"), done.statements)
        .add("unbalanced", Text::tr("Unbalanced"), done.unbalanced);
}

Report listBankStatements(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().bank.statements(page)); };
    const auto toJson = [](const BankStatement& each) {
        return QJsonObject{{"job", each.job},
                           {"account", each.account},
                           {"number", each.number},
                           {"from", isoText(each.firstDate)},
                           {"to", isoText(each.closingDate)},
                           {"currency", each.currency().code()},
                           {"entries", each.entries},
                           {"opening", amountOrNull(each.opening)},
                           {"credits", each.credits.toString()},
                           {"debits", each.debits.toString()},
                           {"closing", amountOrNull(each.closing)},
                           {"gap", amountOrNull(each.gap())},
                           {"unbalanced", each.isUnbalanced()},
                           {"problem", each.problem()}};
    };
    return Report().addTable("statements",
                             {{"job", Text::tr("Job"), figures},
                              {"account", Text::tr("Account", "a holder's, or at a bank")},
                              {"from", Text::tr("From")},
                              {"to", Text::tr("To", "the last day")},
                              {"currency", Text::tr("Currency")},
                              {"entries", Text::tr("Entries"), figures},
                              {"opening", Text::tr("Opening"), figures},
                              {"closing", Text::tr("Closing"), figures},
                              {"problem", Text::tr("Problem")}},
                             call.allRows(load, toJson));
}

QJsonObject bankEntryJson(const ListedBankEntry& listed)
{
    const auto& [entry, match, suggestion, alike, contract] = listed;
    QJsonArray journal;
    QStringList words;
    for (const BookItem& item : match ? match->items : suggestion ? QList{suggestion->item} : QList<BookItem>()) {
        journal += item.id.value;
        words += item.words;
    }
    return {{"entry", entry.id.value},
            {"account", entry.account},
            {"date", isoText(entry.date)},
            {"value_date", entry.valueDate.isValid() ? isoText(entry.valueDate) : QJsonValue()},
            {"amount", entry.amount.toString()},
            {"currency", entry.amount.currency().code()},
            {"reference", entry.reference},
            {"name", entry.name},
            {"description", entry.description},
            {"words", entry.words()},
            {"state", match        ? "matched"
                      : suggestion ? "suggested"
                                   : "open"},
            {"match", match ? match->id.value : QJsonValue()},
            {"ground", match        ? codeOf(match->ground)
                       : suggestion ? codeOf(suggestion->ground)
                                    : QJsonValue()},
            {"journal", journal},
            {"in_book", words.join("; ")},
            {"reason", suggestion ? suggestion->reason : QJsonValue()},
            {"alike", alike},
            {"contract", contract.isEmpty() ? QJsonValue() : contract}};
}

Report listBankEntries(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().bank.entries({call["--state"], call["--search"]}, page));
    };
    return Report().addTable("entries",
                             {{"entry", Text::tr("Entry"), figures},
                              {"date", Text::tr("Date")},
                              {"amount", Text::tr("Amount"), figures},
                              {"currency", Text::tr("Currency")},
                              {"words", Text::tr("The bank says")},
                              {"state", Text::tr("State")},
                              {"match", Text::tr("Match"), figures},
                              {"in_book", Text::tr("In the book")},
                              {"reason", Text::tr("Reason")}},
                             call.allRows(load, bankEntryJson));
}

Report listOpenItems(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(
            call.services().bank.openItems({call["--currency"], call["--search"], call["--from"], call["--to"]}, page));
    };
    const auto toJson = [](const BookItem& item) {
        return QJsonObject{{"journal", item.id.value},
                           {"date", isoText(item.date)},
                           {"amount", item.amount.toString()},
                           {"currency", item.amount.currency().code()},
                           {"description", item.words}};
    };
    return Report().addTable("items",
                             {{"journal", Text::tr("Journal entry"), figures},
                              {"date", Text::tr("Date")},
                              {"amount", Text::tr("Amount"), figures},
                              {"currency", Text::tr("Currency")},
                              {"description", Text::tr("Description")}},
                             call.allRows(load, toJson));
}

Report confirmSuggestions(Invocation& call)
{
    const QList<BankEntryId> named = idsGiven<BankEntryId>(call, "--entry");
    if (named.isEmpty() != call.has("--all"))
        throw Error::refused(usageErrorCode, Text::tr("Give either --entry or --all."));
    QList<Suggestion> chosen = call.await(call.services().bank.suggestions());
    for (const BankEntryId id : named) {
        if (std::ranges::count(chosen, id, &Suggestion::entry) == 0)
            throw Error::refused("no-suggestion", Text::tr("Nothing is suggested for entry %1.").arg(id.value));
    }
    const qint64 left = chosen.removeIf([&](const Suggestion& each) {
        return named.isEmpty() ? each.ground == MatchGround::AmountAndDate && !call.has("--by-amount")
                               : !named.contains(each.entry);
    });
    const Confirmed done = call.await(call.services().reconciliation.confirm(chosen));
    return Report()
        .add("matched", Text::tr("Matched"), done.matched)
        .add("overtaken", done.overtaken > 0 ? Text::tr("Changed meanwhile") : QString(), done.overtaken)
        .add("suggestions_left", Text::tr("Suggestions left"), left);
}

Report matchByHand(Invocation& call)
{
    const MatchRequest request{idsGiven<BankEntryId>(call, "--entry"), idsGiven<EntryId>(call, "--journal"),
                               call["--currency"]};
    if (request.entries.isEmpty() && request.items.isEmpty())
        throw Error::refused(usageErrorCode, Text::tr("Give --entry and --journal, each as often as needed."));
    return Report().add("match", Text::tr("Match"), call.await(call.services().reconciliation.match(request)).value);
}

Report takeMatchBack(Invocation& call)
{
    const auto match = call.id<MatchId>("MATCH");
    call.await(call.services().reconciliation.unmatch(match));
    return Report().add("unmatched", Text::tr("Taken back"), match.value);
}

Report bookACredit(Invocation& call)
{
    if (call.has("--donor") == call.has("--contract"))
        throw Error::refused(usageErrorCode, Text::tr("Give either --donor or --contract."));
    const auto id = call.id<BankEntryId>("ENTRY");
    const Services& services = call.services();
    for (const ListedBankEntry& listed :
         call.await(services.bank.entries({.text = u'#' + QString::number(id.value)}, {})).rows) {
        if (listed.suggestion && !call.has("--new")) {
            throw Error::refused("may-be-booked", Text::tr("The book may have this already, as journal entry %1. "
                                                           "Confirm that, or give --new.")
                                                      .arg(listed.suggestion->item.id.value));
        }
        if (listed.alike > 0 && !call.has("--new")) {
            throw Error::refused("may-be-booked",
                                 Text::tr("The book may have this already: statements unmatched lists "
                                          "its amount within a week. Match it by hand, or give --new."));
        }
    }
    const bool isGift = call.has("--donor");
    const BookedCredit booked =
        call.await(isGift ? services.reconciliation.bookAsDonation(id, personOf(call, "--donor"), call["--fund"])
                          : services.reconciliation.bookAsInstalment(id, call["--contract"]));
    return Report()
        .add(isGift ? u"receipt"_qs : u"contract"_qs, isGift ? Text::tr("Receipt") : Text::tr("Contract"),
             booked.record)
        .add("amount", Text::tr("Amount"), booked.amount)
        .add("currency", {}, booked.amount.currency().code())
        .add("date", Text::tr("Date"), booked.date)
        .add("match", Text::tr("Match"), booked.match.value);
}

Report reportOnBank(Invocation& call)
{
    const BankReport found = call.await(call.services().bank.report(call["--currency"], call["--date"]));
    QJsonArray lines;
    for (const auto& [cause, amount, count] : found.lines) {
        lines += QJsonObject{{"cause", codeOf(cause)},
                             {"title", titleOf(cause)},
                             {"count", count ? QJsonValue(*count) : QJsonValue()},
                             {"amount", amount.toString()}};
    }
    Report report;
    if (!found.hasBalances)
        report.say(Text::tr("An account's statements give no balance, so it is taken to have opened empty."));
    return report.add("from", Text::tr("From"), found.from)
        .add("date", Text::tr("To", "the last day"), found.date)
        .add("currency", {}, found.bank.currency().code())
        .add("bank", Text::tr("At the bank"), found.bank)
        .add("book", Text::tr("In the book"), found.book)
        .add("difference", Text::tr("Difference"), found.difference())
        .add("has_balances", {}, found.hasBalances)
        .addTable("explained",
                  {{"title", Text::tr("Explained by")},
                   {"count", Text::tr("Entries"), figures},
                   {"amount", Text::tr("Amount"), figures}},
                  lines);
}

} // namespace

QList<Command> bankCommands()
{
    const auto repeated = Parameter::Kind::Repeated;
    const Parameter account{"--account", "NAME",
                            Text::tr("Your account at the bank: for all of a table, or where a file names none")};
    const Parameter entry{"--entry", "N", Text::tr("An entry of the bank; may be repeated"), repeated};
    const Parameter search{"--search", "TEXT", Text::tr("Part of a name or a reference")};
    const Parameter state =
        choiceOf<EntryState>({"--state", "STATE", Text::tr("Only those that are open, or matched")});
    const QList<Parameter> items{{"--currency", "CODE", Text::tr("Only this currency")},
                                 {"--from", "YYYY-MM-DD", Text::tr("On or after this day")},
                                 {"--to", "YYYY-MM-DD", Text::tr("On or before this day")},
                                 search,
                                 limitOption()};
    const QList<Parameter> confirming{
        entry,
        {"--all", {}, Text::tr("All that rest on a reference or a name"), flag},
        {"--by-amount", {}, Text::tr("With --all: those that rest on amount and date too"), flag}};
    const QList<Parameter> matching{
        entry, {"--journal", "N", Text::tr("An entry of the journal; may be repeated"), repeated}, currencyOption()};
    const QList<Parameter> booking{{"ENTRY", {}, Text::tr("An open credit"), required},
                                   {"--donor", "NAME", Text::tr("As a gift from this donor, or Anonymous")},
                                   {"--fund", "FUND", Text::tr("Of the gift; sadaqah by default")},
                                   {"--contract", "ID", Text::tr("As a payment on this contract")},
                                   {"--new", {}, Text::tr("Even though the book may have it already"), flag}};
    const Parameter day{"--date", "YYYY-MM-DD", Text::tr("The end of the latest statement by default")};
    return {
        {{{"statements"}, Text::tr("Import the bank's statements, and reconcile them with the book")}},
        {{{"statements", "import"},
          Text::tr("Import camt.053, MT940, OFX or a bank's table"),
          importParameters() << account},
         importStatementFile},
        {{{"statements", "list"}, Text::tr("List the statements, with their gaps"), {limitOption()}},
         listBankStatements},
        {{{"statements", "entries"},
          Text::tr("List the bank's entries, with what is suggested"),
          {state, search, limitOption()}},
         listBankEntries},
        {{{"statements", "unmatched"}, Text::tr("List what the book has, and no entry is matched to"), items},
         listOpenItems},
        {{{"statements", "confirm"}, Text::tr("Confirm suggested matches"), confirming}, confirmSuggestions},
        {{{"statements", "match"}, Text::tr("Match entries by hand; the two sides must be equal"), matching},
         matchByHand},
        {{{"statements", "unmatch"}, Text::tr("Take a match back"), {{"MATCH", {}, Text::tr("Its number"), required}}},
         takeMatchBack},
        {{{"statements", "book"},
          Text::tr("Book an open credit as a donation or an instalment"),
          booking + contactOptions()},
         bookACredit},
        {{{"statements", "report"}, Text::tr("Show the bank against the book"), {currencyOption(), day}},
         reportOnBank}};
}

} // namespace diwan
