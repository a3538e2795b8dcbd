#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/bookkeeping/ledger_export_service.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/ledger/ledger_service.h"

namespace diwan {

namespace {

Report showBalances(Invocation& call)
{
    const LedgerBalances balances = call.await(call.services().ledger.balances(call["--date"]));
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
        .add("date", Text::tr("At the end of"), balances.date)
        .add("balanced", Text::tr("Balanced"), balances.isBalanced)
        .add("debits", Text::tr("Debits"), balances.debits)
        .add("credits", Text::tr("Credits"), balances.credits)
        .add("funds", {}, funds)
        .addTable("accounts", {{"account", Text::tr("Account")}, {"balance", Text::tr("Balance"), figures}, currency},
                  accounts)
        .addTable({}, {{"fund", Text::tr("Fund")}, {"balance", Text::tr("Held"), figures}, currency}, fundRows);
}

Report ledgerAccountReport(const LedgerAccount& account)
{
    return Report()
        .add("account", Text::tr("Account"), account.name)
        .add("title", Text::tr("Title"), account.title)
        .add("kind", Text::tr("Kind"), codeOf(account.kind()))
        .add("use", {}, codeOf(account.use));
}

Report listLedgerAccounts(Invocation& call)
{
    QJsonArray rows;
    for (const LedgerAccount& account : call.await(call.services().ledger.chart()).accounts())
        rows += ledgerAccountReport(account).json();
    return Report().addTable("accounts",
                             {{"account", Text::tr("Account")},
                              {"title", Text::tr("Title")},
                              {"kind", Text::tr("Kind")},
                              {"use", Text::tr("Use")}},
                             rows);
}

Report addALedgerAccount(Invocation& call)
{
    return ledgerAccountReport(call.await(call.services().manualEntries.addAccount(call["TITLE"], call["--kind"])));
}

QJsonObject ledgerLineJson(const ListedLine& line)
{
    return {{"account", line.account},
            {"fund", line.fund.isEmpty() ? QJsonValue() : QJsonValue(line.fund)},
            {"amount", line.amount.toString()},
            {"currency", line.amount.currency().code()}};
}

Report journalEntryReport(const ListedEntry& entry)
{
    QJsonArray lines;
    std::ranges::transform(entry.lines, std::back_inserter(lines), ledgerLineJson);
    return Report()
        .add("entry", Text::tr("Entry"), entry.id.value)
        .add("date", Text::tr("Date"), entry.date)
        .add("description", Text::tr("Description"), entry.record.words)
        .add("source", Text::tr("Source"), entry.source)
        .add("source_id", Text::tr("Record"), entry.sourceId)
        .addTable("lines",
                  {{"account", Text::tr("Account")},
                   {"fund", Text::tr("Fund")},
                   {"amount", Text::tr("Amount"), figures},
                   {"currency", Text::tr("Currency")}},
                  lines);
}

JournalQuery journalAsked(const Invocation& call)
{
    return {call["--from"], call["--to"], call["--source"], call["--account"], call["--fund"], call["--search"]};
}

StatementQuery statementAsked(const Invocation& call)
{
    return {call["--account"], call["--fund"], call["--currency"], call["--from"], call["--to"]};
}

Report listJournal(Invocation& call)
{
    qint64 count = 0;
    const auto load = [&](const PageRequest& request) {
        Page<ListedEntry> page = call.await(call.services().ledger.journal(journalAsked(call), request));
        count = page.total;
        return page;
    };
    QJsonArray shown;
    const QJsonArray entries = call.allRows(load,
                                            [&shown](const ListedEntry& entry) {
                                                for (bool isFirst = true; const ListedLine& line : entry.lines) {
                                                    QJsonObject row = ledgerLineJson(line);
                                                    if (std::exchange(isFirst, false)) {
                                                        row.insert("entry", entry.id.value);
                                                        row.insert("date", isoText(entry.date));
                                                        row.insert("description", entry.record.words);
                                                    }
                                                    shown += row;
                                                }
                                                return journalEntryReport(entry).json();
                                            })
                                   .all();
    return Report()
        .add("count", Text::tr("Entries"), count)
        .add("entries", {}, entries)
        .addTable({},
                  {{"entry", Text::tr("Entry"), figures},
                   {"date", Text::tr("Date")},
                   {"account", Text::tr("Account")},
                   {"fund", Text::tr("Fund")},
                   {"amount", Text::tr("Amount"), figures},
                   {"currency", Text::tr("Currency")},
                   {"description", Text::tr("Description")}},
                  shown);
}

Report showJournalEntry(Invocation& call)
{
    const EntryDetails details = call.await(call.services().ledger.entry(call.id<EntryId>("ENTRY")));
    const auto orNull = [](EntryId id) { return id ? QJsonValue(id.value) : QJsonValue(); };
    return journalEntryReport(details.entry)
        .add("reverses", Text::tr("Reverses"), orNull(details.reverses))
        .add("reversed_by", Text::tr("Reversed by"), orNull(details.reversedBy))
        .add("audit_entry", Text::tr("Audit entry"), details.audit.id)
        .add("operation", Text::tr("Operation"), details.audit.operation)
        .add("operator", Text::tr("Operator"), details.audit.operatorName)
        .add("time", Text::tr("Recorded"), details.audit.time.toString(Qt::ISODateWithMs))
        .add("trace", Text::tr("Trace"), details.audit.trace);
}

Report showLedgerStatement(Invocation& call)
{
    std::optional<LedgerStatement> statement;
    const auto load = [&](const PageRequest& request) {
        auto [summary, lines] = call.await(call.services().ledger.statement(statementAsked(call), request));
        statement = summary;
        return lines;
    };
    const QJsonArray lines = call.allRows(load,
                                          [](const StatementLine& line) {
                                              QJsonObject row = ledgerLineJson(line.line);
                                              row.insert("entry", line.entry.value);
                                              row.insert("date", isoText(line.date));
                                              row.insert("description", line.record.words);
                                              row.insert("balance", line.balance.value().toString());
                                              return row;
                                          })
                                 .all();
    QJsonObject byAccount;
    for (const AccountBalance& each : std::as_const(statement->byAccount))
        byAccount.insert(each.account, each.balance.toString());
    return Report()
        .add("title", Text::tr("Statement of"), statement->title)
        .add("from", Text::tr("From"), statement->dates.from)
        .add("to", Text::tr("To", "the last day"), statement->dates.to)
        .add("currency", {}, statement->opening.currency().code())
        .add("opening", Text::tr("Opening balance"), statement->opening)
        .add(statement->isOfFund ? u"in"_qs : u"debits"_qs, debitsCaption(statement->isOfFund), statement->debits)
        .add(statement->isOfFund ? u"out"_qs : u"credits"_qs, creditsCaption(statement->isOfFund), statement->credits)
        .add("closing", Text::tr("Closing balance"), statement->closing())
        .add("by_account", {}, byAccount)
        .addTable("lines",
                  {{"entry", Text::tr("Entry"), figures},
                   {"date", Text::tr("Date")},
                   {"amount", Text::tr("Amount"), figures},
                   {"balance", Text::tr("Balance"), figures},
                   {"description", Text::tr("Description")}},
                  lines);
}

Report postManualEntry(Invocation& call)
{
    ManualEntryRequest request{
        .memo = call["--memo"], .currency = call["--currency"], .date = call["--date"], .key = call["--key"]};
    for (const auto& [option, side] :
         {std::pair{u"--debit"_qs, &ManualLine::debit}, {"--credit", &ManualLine::credit}}) {
        for (const QString& typed : call.arguments().given.value(option)) {
            const QString place = typed.section(u'=', 0, -2);
            if (place.isEmpty() || place.endsWith(u'@')) {
                throw Error::refused(
                    "invalid", Text::tr("A line is not written as it should be."),
                    {{option.mid(2), typed, Text::tr("Write ACCOUNT=AMOUNT, or ACCOUNT@FUND=AMOUNT.")}});
            }
            ManualLine line{.account = place.section(u'@', 0, 0), .fund = place.section(u'@', 1)};
            line.*side = typed.section(u'=', -1);
            request.lines += line;
        }
    }
    return journalEntryReport(call.await(call.services().manualEntries.post(request)));
}

Report reverseManualEntry(Invocation& call)
{
    return journalEntryReport(
        call.await(call.services().manualEntries.reverse(call.id<EntryId>("ENTRY"), call["--reason"])));
}

/// An option that the report would ignore is refused, so that no file passes for what it is not.
LedgerReport reportAsked(const Invocation& call)
{
    const auto kind = call.parsed("--report", parseCode<LedgerReportKind>).value_or(LedgerReportKind::Journal);
    const std::array<QStringList, 3> foreign{
        {{"--date", "--currency"},
         {"--from", "--to", "--account", "--fund", "--currency", "--source", "--search"},
         {"--date", "--source", "--search"}}};
    Violations violations;
    for (const QString& option : foreign.at(size_t(kind))) {
        if (call.has(option))
            violations.add(option.mid(2), call[option],
                           Text::tr("This does not apply to --report %1.").arg(codeOf(kind)));
    }
    violations.throwIfAny();
    return std::array<LedgerReport, 3>{journalAsked(call), TrialBalanceQuery{call["--date"]}, statementAsked(call)}.at(
        size_t(kind));
}

Report exportALedgerReport(Invocation& call)
{
    const LedgerExportRequest request{call["FILE"], call["--format"], reportAsked(call)};
    const LedgerExported saved = call.await(call.services().ledgerExports.save(request));
    return Report()
        .add("file", Text::tr("Saved as"), request.file)
        .add("format", Text::tr("Format"), codeOf(saved.format))
        .add("count", Text::tr("Count"), saved.count);
}

} // namespace

QList<Command> ledgerCommands()
{
    constexpr auto repeated = Parameter::Kind::Repeated;
    const Parameter entry{"ENTRY", {}, Text::tr("Its number in the journal"), required};
    const Parameter day{"--date", "YYYY-MM-DD", Text::tr("The trial balance at the end of this day; today by default")};
    const QList<Parameter> scope{{"--account", "ACCOUNT", Text::tr("Its name, such as assets:bank, or its title")},
                                 {"--fund", "FUND", Text::tr("A fund, or - for the institution's own money")},
                                 {"--from", "YYYY-MM-DD", Text::tr("The first day; by default, from the start")},
                                 {"--to", "YYYY-MM-DD", Text::tr("The last day; today by default")}};
    const QList<Parameter> filters =
        scope
        + QList<Parameter>{{"--source", "SOURCE", Text::tr("A kind of record, such as donation or manual_entry")},
                           {"--search", "TEXT", Text::tr("Part of a name, a receipt number or a note")}};
    const QList<Parameter> exporting{
        {"FILE", {}, Text::tr("Where to save it"), required},
        choiceOf<ExportFormat>({"--format", "FORMAT", Text::tr("hledger, csv, xlsx or pdf; by default, as FILE ends")}),
        choiceOf<LedgerReportKind>(
            {"--report", "REPORT", Text::tr("journal (the default), trial-balance or statement")}),
        day,
        currencyOption()};
    const QList<Parameter> posting{{"--memo", "TEXT", Text::tr("What it is for; the book keeps it for good"), required},
                                   {"--debit", "ACCOUNT[@FUND]=AMOUNT", Text::tr("A line; may be repeated"), repeated},
                                   {"--credit", "ACCOUNT[@FUND]=AMOUNT", Text::tr("A line; may be repeated"), repeated},
                                   currencyOption(),
                                   dateOption(),
                                   keyOption()};
    return {{{{"ledger"}, Text::tr("Read, add to and export the ledger")}},
            {{{"ledger", "balances"},
              Text::tr("Show each account's balance, debits positive, and what each fund holds"),
              {day}},
             showBalances},
            {{{"ledger", "accounts"}, Text::tr("List the chart of accounts")}, listLedgerAccounts},
            {{{"ledger", "add-account"},
              Text::tr("Add an account for manual entries"),
              {{"TITLE", {}, Text::tr("Such as \"Office rent\""), required},
               choiceOf<AccountKind>(
                   {"--kind", "KIND", Text::tr("asset, liability, equity, income or expense"), required})}},
             addALedgerAccount},
            {{{"ledger", "journal"}, Text::tr("List entries, the oldest first"), filters + QList{limitOption()}},
             listJournal},
            {{{"ledger", "entry"}, Text::tr("Show an entry, with its record and its audit entry"), {entry}},
             showJournalEntry},
            {{{"ledger", "statement"},
              Text::tr("Show an account's or a fund's lines, with a running balance"),
              scope + QList{currencyOption(), limitOption()}},
             showLedgerStatement},
            {{{"ledger", "post"}, Text::tr("Post a manual entry"), posting}, postManualEntry},
            {{{"ledger", "reverse"}, Text::tr("Undo a manual entry"), {entry, reasonOption()}}, reverseManualEntry},
            {{{"ledger", "export"}, Text::tr("Save the journal, a trial balance or a statement"), exporting + filters},
             exportALedgerReport}};
}

} // namespace diwan
