// The options that the window and the command line both take.
#pragma once

#include "app/arguments/arguments.h"
#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/language/language.h"
#include "services/settings/configuration.h"

namespace diwan {

inline QList<Parameter> sharedOptions()
{
    return {{"--config", "FILE", Text::tr("Read settings from this TOML file")},
            {"--set", "KEY=VALUE", Text::tr("Change one setting; may be repeated"), Parameter::Kind::Repeated},
            choiceOf<Language>({"--language", "LANGUAGE", Text::tr("Speak en, ar or id")}),
            {"--version", {}, Text::tr("Print the version and exit"), Parameter::Kind::Flag}};
}

/// Found before the line is parsed, so that its help and its errors are in that language too.
inline std::optional<Language> languageAskedFor(const QStringList& line)
{
    const qsizetype option = line.indexOf("--language");
    for (const Language language : valuesOf<Language>()) {
        if (line.contains("--language=" + codeOf(language))
            || (option >= 0 && line.value(option + 1) == codeOf(language)))
            return language;
    }
    return std::nullopt;
}

inline void requireKnownLanguage(const Arguments& arguments, Violations& violations)
{
    if (arguments.has("--language"))
        std::ignore = violations.read("--language", arguments.value("--language"), parseCode<Language>);
}

inline SettingsSource settingsSourceOf(const Arguments& arguments)
{
    return {arguments.value("--config"), arguments.given.value("--set")};
}

} // namespace diwan
