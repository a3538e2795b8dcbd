// The options that the window and the command line both take.
#pragma once

#include "app/arguments/arguments.h"
#include "models/errors/text.h"
#include "services/settings/configuration.h"

namespace diwan {

inline QList<Parameter> sharedOptions()
{
    return {{"--config", "FILE", Text::tr("Read settings from this TOML file")},
            {"--set", "KEY=VALUE", Text::tr("Change one setting; may be repeated"), Parameter::Kind::Repeated},
            {"--version", {}, Text::tr("Print the version and exit"), Parameter::Kind::Flag}};
}

inline SettingsSource settingsSourceOf(const Arguments& arguments)
{
    return {arguments.value("--config"), arguments.given.value("--set")};
}

} // namespace diwan
