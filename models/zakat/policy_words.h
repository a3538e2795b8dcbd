// A policy in words: what each key means, and what the whole does.
#pragma once

#include "models/zakat/policy.h"

namespace diwan {

/// A field of a form or a file, for those who have to show it.
struct FieldWords {
    struct Option {
        QString code;
        QString words;
    };

    QString key;
    QString title;
    QList<Option> options; ///< None for a number.

    /// The words of an option, or else the value itself.
    [[nodiscard]] QString wordsFor(const QString& value) const;
};

/// The words are in the order of the enumerators.
template <Coded Enum>
QList<FieldWords::Option> optionsOf(const std::array<QString, codes<Enum>.size()>& words)
{
    QList<FieldWords::Option> options;
    for (size_t index = 0; index < words.size(); ++index)
        options += FieldWords::Option{codeOf(static_cast<Enum>(index)), words.at(index)};
    return options;
}

QList<FieldWords> policyKeys();
/// What it does with accounts: "2.5 % at a nisab of 85 g of gold, on the day of the run".
QString describePolicy(const ZakatPolicy& policy);
/// A line for each key that differs: "Rate, %: from 2.5 to 2.577".
QStringList differencesBetween(const ZakatPolicy& before, const ZakatPolicy& after);
QString titleOf(Metal metal);

} // namespace diwan
