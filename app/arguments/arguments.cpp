#include "app/arguments/arguments.h"

#include "app/arguments/completion.h"
#include "app/arguments/manual_reference.h"
#include "models/errors/text.h"
#include "services/storage/book_location.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace diwan {

namespace {

void declare(CLI::App& command, const Parameter& parameter)
{
    const std::string name = parameter.name.toStdString();
    const std::string help = parameter.help.toStdString();
    if (parameter.kind == Parameter::Kind::Flag) {
        command.add_flag(name, help)->disable_flag_override();
        return;
    }
    CLI::Option* option = command.add_option(name, CLI::callback_t(), help);
    option->type_name(parameter.placeholder.toStdString())->required(parameter.kind == Parameter::Kind::Required);
    if (parameter.kind == Parameter::Kind::Repeated)
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)->allow_extra_args(!parameter.isOption());
}

[[noreturn]] void refuseUsage(const QString& cause, const QStringList& command)
{
    throw Error::refused(usageErrorCode, Text::tr("%1\nSee %2 --help.").arg(cause, command.join(u' ')));
}

} // namespace

int exitStatusFor(const Error& error)
{
    return error.code() == usageErrorCode ? 2 : error.kind() == Error::Kind::Failed ? 3 : 1;
}

Arguments parseArguments(const QString& program, const QStringList& line, const QList<CommandSyntax>& syntax)
{
    if (line.value(1) == "--complete")
        return {.answer = completionsFor(line.mid(2), syntax)};
    if (line.value(1) == "--manual-reference")
        return {.answer = manualReference(syntax)};
    // Before any message can repeat an argument.
    std::ranges::for_each(line, refusePasswordIn);

    CLI::App root({}, program.toStdString());
    root.fallthrough()->require_subcommand(0, 1);
    root.get_formatter()->column_width(34);
    QMap<QStringList, CLI::App*> commands;
    for (const CommandSyntax& declared : syntax) {
        CLI::App* command = declared.words.isEmpty() ? &root
                                                     : commands.value(declared.words.mid(0, declared.words.size() - 1))
                                                           ->add_subcommand(declared.words.last().toStdString());
        commands.insert(declared.words, command->description(declared.help.toStdString()));
        for (const Parameter& parameter : declared.parameters)
            declare(*command, parameter);
    }

    Arguments arguments;
    std::vector<std::string> reversed;
    for (qsizetype index = line.size() - 1; index > 0; --index)
        reversed.push_back(line[index].toStdString());
    std::optional<QString> fault;
    QString valueless;
    bool wantsHelp = false;
    try {
        root.parse(reversed);
    } catch (const CLI::CallForHelp&) {
        wantsHelp = true;
    } catch (const CLI::ParseError& error) {
        fault = QString::fromUtf8(error.what());
    }

    for (const CommandSyntax& declared : syntax) {
        const CLI::App* command = commands.value(declared.words);
        if (command != &root && !command->parsed())
            continue;
        arguments.words = declared.words;
        for (const Parameter& parameter : declared.parameters) {
            for (const std::string& value : command->get_option(parameter.name.toStdString())->results())
                arguments.given[parameter.name] += QString::fromStdString(value);
            if (!fault && parameter.kind != Parameter::Kind::Repeated
                && arguments.given.value(parameter.name).size() > 1)
                fault = Text::tr("%1 was given more than once.").arg(parameter.name);
            // CLI11 takes whatever comes next, and "--rejects --dry-run" would then import for real.
            if (parameter.isOption() && arguments.value(parameter.name).startsWith("--"))
                valueless = parameter.name;
        }
    }
    const QStringList command = QStringList{program} + arguments.words;
    if (wantsHelp)
        arguments.answer = QString::fromStdString(
            commands.value(arguments.words)->help(command.mid(0, command.size() - 1).join(u' ').toStdString()));
    else if (!valueless.isEmpty())
        refuseUsage(Text::tr("%1 needs a value, and is followed by another option.").arg(valueless), command);
    else if (const std::vector<std::string> unknown = root.remaining(true); fault && !unknown.empty())
        refuseUsage(Text::tr("Unknown command, option or argument: %1").arg(QString::fromStdString(unknown.front())),
                    command);
    else if (fault)
        refuseUsage(*fault, command);
    return arguments;
}

} // namespace diwan
