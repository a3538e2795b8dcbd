// Command-line arguments, declared as data and read by CLI11, which is slow to compile and so stays behind this header.
#pragma once

#include "models/errors/error.h"

#include <QMap>
#include <QStringList>

namespace diwan {

struct Parameter {
    enum class Kind { Optional, Required, Flag, Repeated };

    QString name; ///< "--date" is an option, and "FILE" a positional argument.
    QString placeholder; ///< Stands for an option's value in the help.
    QString help;
    Kind kind = Kind::Optional;
};

struct CommandSyntax {
    QStringList words; ///< None for the program itself, whose options are accepted anywhere on the line.
    QString help;
    QList<Parameter> parameters;
};

struct Arguments {
    QStringList words; ///< Of the command that was chosen.
    QMap<QString, QStringList> given; ///< By parameter name.
    QString help; ///< If --help was asked for, the text to print.

    [[nodiscard]] bool has(const QString& name) const { return given.contains(name); }
    [[nodiscard]] QString value(const QString& name) const { return given.value(name).value(0); }
};

/// The code of the Error for an unknown command or option, or a missing one.
inline constexpr QLatin1String usageErrorCode("usage");

/// 1 for a refusal, 2 for bad usage, and 3 where the book or an outside service failed.
int exitStatusFor(const Error& error);

/// `line` begins with the program. A command comes in `syntax` after the one whose words lead to it.
Arguments parseArguments(const QString& program, const QStringList& line, const QList<CommandSyntax>& syntax);

} // namespace diwan
