#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/settings/settings_service.h"

namespace diwan {

namespace {

QString originInWords(const SettingValue& each)
{
    switch (each.origin) {
    case Origin::File:
        return Text::tr("file, line %1").arg(each.line);
    case Origin::CommandLine:
        return "--set";
    default:
        return Text::tr("default");
    }
}

/// Those whose key is `start`, or lies under it.
Report settingsReport(const Configuration& configuration, const QString& start)
{
    QJsonArray forPrograms;
    QJsonArray forPeople;
    for (const SettingValue& each : configuration.list()) {
        const QString& key = each.setting.key;
        if (!start.isEmpty() && key != start && !key.startsWith(start + u'.'))
            continue;
        forPrograms += QJsonObject{{"key", key},
                                   {"value", each.value},
                                   {"default", each.defaultValue},
                                   {"source", codeOf(each.origin)},
                                   {"line", each.line > 0 ? QJsonValue(each.line) : QJsonValue()},
                                   {"allowed", each.setting.allowed},
                                   {"help", each.setting.help}};
        forPeople += QJsonObject{{"key", key}, {"source", originInWords(each)}, {"value", each.value}};
    }
    if (forPeople.isEmpty())
        findSetting(settingsTable(), start);
    return Report()
        .add("file", Text::tr("File"), configuration.file())
        .add("settings", {}, forPrograms)
        .addTable({}, {{"key", Text::tr("Setting")}, {"source", Text::tr("From")}, {"value", Text::tr("Value")}},
                  forPeople);
}

Report changeSetting(Invocation& call, const std::optional<QString>& value)
{
    return settingsReport(call.await(call.services().settings.change({{call["KEY"], value}})), call["KEY"]);
}

} // namespace

QList<Command> configCommands()
{
    QStringList keys;
    for (const Setting& setting : settingsTable())
        keys += setting.key;
    const Parameter key = choiceOf(keys, {"KEY", {}, Text::tr("Such as services.gateway.time_limit"), required});
    return {{{{"config"}, Text::tr("See and change the settings")}},
            {{{"config", "show"},
              Text::tr("Print each setting and where its value came from; needs no book"),
              {choiceOf(keys, {"KEY", {}, Text::tr("Only this one, or those under it")})}},
             [](Invocation& call) { return settingsReport(call.configuration(), call["KEY"]); }},
            {{{"config", "set"},
              Text::tr("Save a setting in the file, and audit the change in the book"),
              {key, {"VALUE", {}, Text::tr("Such as 20s"), required}}},
             [](Invocation& call) { return changeSetting(call, call["VALUE"]); }},
            {{{"config", "reset"}, Text::tr("Put a setting's default back"), {key}},
             [](Invocation& call) { return changeSetting(call, std::nullopt); }}};
}

} // namespace diwan
