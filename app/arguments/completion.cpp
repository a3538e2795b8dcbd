#include "app/arguments/completion.h"

#include <algorithm>

namespace diwan {

namespace {

/// How far the finished words have come.
struct Position {
    QStringList command;
    QList<Parameter> open; ///< Those that may still be given.
    std::optional<Parameter> awaitingValue;
};

Position follow(const QStringList& words, const QList<CommandSyntax>& syntax)
{
    Position position{.open = syntax.first().parameters};
    for (const QString& word : words) {
        if (std::exchange(position.awaitingValue, std::nullopt))
            continue;
        const auto command = std::ranges::find(syntax, position.command + QStringList{word}, &CommandSyntax::words);
        if (command != syntax.end()) {
            position.command = command->words;
            position.open = command->parameters + position.open;
            continue;
        }
        const auto given = std::ranges::find_if(position.open, [&word](const Parameter& parameter) {
            return word.startsWith("--") ? parameter.name == word : !parameter.isOption();
        });
        if (given == position.open.end())
            continue;
        if (given->isOption() && given->kind != Parameter::Kind::Flag)
            position.awaitingValue = *given;
        if (given->kind != Parameter::Kind::Repeated)
            position.open.erase(given);
    }
    return position;
}

QString offer(const QString& word, const QString& help, const QString& begun)
{
    return word.startsWith(begun) ? word + u'\t' + help + u'\n' : QString();
}

QString offerValues(const Parameter& parameter, const QString& begun)
{
    static const QStringList files{"FILE", "PATH", "BOOK"};
    if (files.contains(parameter.isOption() ? parameter.placeholder : parameter.name))
        return ":files\n";
    QString offers;
    for (const QString& choice : parameter.choices)
        offers += offer(choice, {}, begun);
    return offers;
}

} // namespace

QString completionsFor(const QStringList& typed, const QList<CommandSyntax>& syntax)
{
    const QString begun = typed.value(typed.size() - 1);
    const Position position = follow(typed.mid(0, std::max<qsizetype>(0, typed.size() - 1)), syntax);
    if (position.awaitingValue)
        return offerValues(*position.awaitingValue, begun);

    QString offers;
    if (!begun.startsWith(u'-')) {
        for (const CommandSyntax& command : syntax) {
            if (command.isUnder(position.command))
                offers += offer(command.words.last(), command.help, begun);
        }
        const auto positional = std::ranges::find(position.open, false, &Parameter::isOption);
        if (positional != position.open.end())
            return offerValues(*positional, begun);
        if (!offers.isEmpty())
            return offers;
    }
    for (const Parameter& parameter : position.open) {
        if (parameter.isOption())
            offers += offer(parameter.name, parameter.help, begun);
    }
    return offers;
}

} // namespace diwan
