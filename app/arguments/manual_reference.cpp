#include "app/arguments/manual_reference.h"

#include <algorithm>

namespace diwan {

namespace {

QString roffText(QString text)
{
    // A line that begins with a point or an apostrophe would be a request.
    return "\\&" + text.replace(u'\\', "\\e").replace(u'-', "\\-");
}

QString roffUsage(const Parameter& parameter)
{
    if (!parameter.isOption())
        return "\\fI" + roffText(parameter.name) + "\\fR";
    const QString option = "\\fB" + roffText(parameter.name) + "\\fR";
    return parameter.placeholder.isEmpty() ? option : option + " \\fI" + roffText(parameter.placeholder) + "\\fR";
}

QString roffParameters(const CommandSyntax& command)
{
    QString text;
    for (const Parameter& parameter : command.parameters) {
        const QString note = parameter.kind == Parameter::Kind::Required ? QString(" (required)") : QString();
        text += ".TP\n" + roffUsage(parameter) + u'\n' + roffText(parameter.help + note) + u'\n';
    }
    return text;
}

} // namespace

QString manualReference(const QList<CommandSyntax>& syntax)
{
    QString text = ".SH OPTIONS\n" + roffParameters(syntax.first());
    if (syntax.size() > 1)
        text += ".SH COMMANDS\n";
    for (const CommandSyntax& command : syntax.mid(1)) {
        const auto isItsVerb = [&command](const CommandSyntax& other) { return other.isUnder(command.words); };
        if (std::ranges::none_of(syntax, isItsVerb))
            text += ".SS " + roffText(command.words.join(u' ')) + u'\n' + roffText(command.help) + ".\n"
                    + roffParameters(command);
    }
    return text;
}

} // namespace diwan
