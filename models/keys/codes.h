// The words that stand for an enumeration's values in commands, JSON and the book. Specialise `codes` to give them.
#pragma once

#include <QStringList>

#include <array>
#include <span>

namespace diwan {

/// In the order of the enumerators.
template <typename Enum>
inline constexpr std::nullptr_t codes = nullptr;

template <typename Enum>
concept Coded = std::is_enum_v<Enum> && requires { codes<Enum>.size(); };

/// In any case. Refuses another word, listing the choices.
size_t indexOfCode(const QString& code, std::span<const char* const> choices);

template <Coded Enum>
QString codeOf(Enum value)
{
    return QString::fromLatin1(codes<Enum>.at(static_cast<size_t>(value)));
}

/// A code as a word within a sentence, in the current language: "Run 3 is discarded."
QString wordFor(const QString& code);

template <Coded Enum>
QString wordFor(Enum value)
{
    return wordFor(codeOf(value));
}

template <Coded Enum>
constexpr auto valuesOf()
{
    std::array<Enum, codes<Enum>.size()> values{};
    for (size_t index = 0; index < values.size(); ++index)
        values.at(index) = static_cast<Enum>(index);
    return values;
}

template <Coded Enum>
Enum parseCode(const QString& code)
{
    return static_cast<Enum>(indexOfCode(code, codes<Enum>));
}

/// Empty text means the first value, which is the default.
template <Coded Enum>
Enum parseCodeOrDefault(const QString& code)
{
    return code.isEmpty() ? Enum() : parseCode<Enum>(code);
}

} // namespace diwan
