// Command-line arguments, declared as data and read by CLI11, which is slow to compile and so stays behind this header.
#pragma once

#include "models/errors/error.h"
#include "models/keys/codes.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace diwan {

struct Parameter {
    enum class Kind { Optional, Required, Flag, Repeated };

    QString name; ///< "--date" is an option, and "FILE" a positional argument.
    QString placeholder; ///< Stands for an option's value in the help.
    QString help;
    Kind kind = Kind::Optional;
    QStringList choices; ///< For a shell to offer. The command still checks the value.

    [[nodiscard]] bool isOption() const { return name.startsWith("--"); }
};

inline Parameter choiceOf(QStringList choices, Parameter parameter)
{
    parameter.choices = std::move(choices);
    return parameter;
}

template <Coded Enum>
Parameter choiceOf(Parameter parameter)
{
    for (const char* code : codes<Enum>)
        parameter.choices += QString::fromLatin1(code);
    return parameter;
}

struct CommandSyntax {
    QStringList words; ///< None for the program itself, whose options are accepted anywhere on the line.
    QString help;
    QList<Parameter> parameters;

    [[nodiscard]] bool isUnder(const QStringList& noun) const
    {
        return !words.isEmpty() && words.mid(0, words.size() - 1) == noun;
    }
};

struct Arguments {
    QStringList words; ///< Of the command that was chosen.
    QMap<QString, QStringList> given; ///< By parameter name.
    std::optional<QString> answer; ///< The text to print in place of running a command, such as the help.

    [[nodiscard]] bool has(const QString& name) const { return given.contains(name); }
    [[nodiscard]] QString value(const QString& name) const { return given.value(name).value(0); }
};

/// The code of the Error for an unknown command or option, or a missing one.
inline constexpr QLatin1String usageErrorCode("usage");

/// 1 for a refusal, 2 for bad usage, and 3 where the book or an outside service failed.
int exitStatusFor(const Error& error);

/// `line` begins with the program. A command comes in `syntax` after the one whose words lead to it.
/// As the first word, --complete and --manual-reference ask for completionsFor() the rest and for manualReference().
Arguments parseArguments(const QString& program, const QStringList& line, const QList<CommandSyntax>& syntax);

} // namespace diwan
