#include "app/cli/program.h"

#include "app/arguments/shared_options.h"
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/table_export.h"
#include "models/errors/violations.h"
#include "services/operations/operation_chain.h"

#include <QJsonDocument>

namespace diwan {

namespace {

QList<Command> allCommands()
{
    const QList<Parameter> globalOptions{
        {"--book", "PATH", Text::tr("The book's file or postgresql:// address; DIWAN_BOOK by default")},
        {"--json", {}, Text::tr("Print one JSON object"), flag},
        {"--operator", "NAME", Text::tr("Who is acting; DIWAN_OPERATOR, or the book's only operator")}};
    const Command program{{{},
                           Text::tr("Diwan's command line: zakat, donations and murabaha contracts"),
                           globalOptions + sharedOptions()}};
    QList<Command> commands =
        QList{program} + bookCommands() + backupCommands() + sharingCommands() + demoCommands() + donationCommands()
        + donorCommands() + fundCommands() + receiptCommands() + recurringCommands() + priceCommands()
        + accountCommands() + dateCommands() + policyCommands() + zakatCommands() + zakatRunCommands()
        + zakatDuesCommands() + zakatCalculatorCommands() + zakatPayoutCommands() + recipientCommands()
        + contractCommands() + contractEventCommands() + portfolioCommands() + charityCommands() + ledgerCommands()
        + periodCommands() + bankCommands() + importCommands() + paymentCommands() + noticeCommands()
        + providerCommands() + jobCommands() + scheduleCommands() + operatorCommands() + approvalCommands()
        + auditCommands() + configCommands() + serveCommands() + historyCommands() + threadCommands() + traceCommands()
        + alertCommands() + selfCheckCommands() + aboutCommands();
    for (Command& command : commands)
        offerExport(command.syntax);
    return commands;
}

/// To the services an empty value means the default. An unset variable in a script must not quietly choose another
/// currency, fund or day, or switch off the guard against a second charge.
void refuseEmptyValues(const Arguments& arguments)
{
    static const QStringList harmless{"--email", "--phone", "--letters", "--search", "--purpose", "--about"};
    Violations violations;
    for (const auto& [name, values] : arguments.given.asKeyValueRange()) {
        if (!harmless.contains(name) && values.value(0).trimmed().isEmpty())
            violations.add(QString(name).remove("--").toLower(), {}, Text::tr("This was given with an empty value."));
    }
    requireKnownLanguage(arguments, violations);
    violations.throwIfAny();
}

Report runCommand(const Command& command, Invocation& call)
{
    Report report = command.run(call);
    if (call.has("--export") && !report.error()) {
        report.saveTable([&call](const QList<ReportColumn>& columns, const QJsonArray& rows) {
            return exportTable(call, columns, [&rows](const auto& take) {
                for (const QJsonValue row : rows)
                    take(row.toObject());
            });
        });
    }
    return report;
}

Report runChosen(const QList<Command>& commands, const Arguments& arguments, const Clock& clock, ProcessLog* log)
{
    if (arguments.has("--version")) {
        const QString version = QCoreApplication::applicationVersion();
        return Report().say("diwan-cli " + version).add("version", {}, version);
    }
    QStringList choices;
    for (const Command& command : commands) {
        const QStringList& words = command.syntax.words;
        if (words == arguments.words && command.run) {
            refuseEmptyValues(arguments);
            Invocation invocation(arguments, clock, log);
            try {
                return runCommand(command, invocation);
            } catch (const Error& error) {
                throw invocation.withWayBack(error);
            }
        }
        if (command.syntax.isUnder(arguments.words))
            choices += words.last();
    }
    throw Error::refused(usageErrorCode, Text::tr("A command is missing. Give one of: %1.").arg(choices.join(", ")));
}

QList<CommandSyntax> syntaxOf(const QList<Command>& commands)
{
    QList<CommandSyntax> syntax;
    std::ranges::transform(commands, std::back_inserter(syntax), &Command::syntax);
    return syntax;
}

} // namespace

QList<CommandSyntax> commandLineSyntax()
{
    return syntaxOf(allCommands());
}

ProgramResult runCommandLine(const QStringList& line, const Clock& clock, ProcessLog* log)
{
    // A line that cannot be parsed is still answered in the form that it asked for.
    bool wantsJson = line.contains("--json");
    Report report;
    try {
        const QList<Command> commands = allCommands();
        const Arguments arguments = parseArguments("diwan-cli", line, syntaxOf(commands));
        if (arguments.answer)
            return {.output = *arguments.answer};
        wantsJson = arguments.has("--json");
        report = runChosen(commands, arguments, clock, log);
    } catch (...) {
        report.fail(errorForOperator(std::current_exception()));
    }
    const std::optional<Error>& error = report.error();
    return {.status = error ? exitStatusFor(*error) : 0,
            .output = wantsJson ? QString::fromUtf8(QJsonDocument(report.json()).toJson(QJsonDocument::Compact)) + u'\n'
                                : report.text(),
            .errors = error ? error->message() + u'\n' : QString()};
}

} // namespace diwan
