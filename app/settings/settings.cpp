#include "app/settings/settings.h"

#include "models/errors/text.h"
#include "models/money/amounts.h"

#include <QFileInfo>
#include <QStandardPaths>

#include <toml++/toml.h>

namespace diwan {

namespace {

struct Setting {
    QLatin1String key;
    int Settings::* value;
    int least;
    int most;
};

constexpr std::array settingsTable{
    Setting{QLatin1String("executors.tasks_in_flight"), &Settings::tasksInFlight, 10'000, 10'000'000},
    Setting{QLatin1String("zakat.oldest_price_days"), &Settings::oldestPriceDays, 0, 366},
    Setting{QLatin1String("sandbox.latency_ms"), &Settings::sandboxLatencyMs, 0, 600'000},
    Setting{QLatin1String("sandbox.jitter_ms"), &Settings::sandboxJitterMs, 0, 600'000},
    Setting{QLatin1String("sandbox.failure_percent"), &Settings::sandboxFailurePercent, 0, 100},
};

void applySetting(Settings& settings, Violations& violations, const QString& key, const QString& text)
{
    const auto* setting = std::ranges::find_if(settingsTable, [&key](const Setting& each) { return each.key == key; });
    if (setting == settingsTable.end()) {
        QStringList keys;
        for (const Setting& each : settingsTable)
            keys += each.key;
        return violations.add(key, {},
                              Text::tr("There is no such setting. The settings are: %1.").arg(keys.join(", ")));
    }
    const auto parse = [setting](const QString& typed) {
        return parseWholeNumber(typed, setting->least, setting->most);
    };
    if (const auto number = violations.read(key, text, parse))
        settings.*setting->value = *number;
}

void applyTable(Settings& settings, Violations& violations, const toml::table& table, const QString& prefix)
{
    for (const auto& [name, node] : table) {
        const QString key = prefix + QString::fromUtf8(name.data(), qsizetype(name.length()));
        if (node.is_table())
            applyTable(settings, violations, *node.as_table(), key + u'.');
        else
            applySetting(settings, violations, key,
                         node.is_integer() ? QString::number(node.as_integer()->get()) : QString());
    }
}

toml::table readSettingsFile(const QString& path)
{
    constexpr qint64 mostBytes = 65'536;
    const auto refusal = [&path](const QString& cause) {
        return Error::refused("bad-setting", Text::tr("The settings in %1 cannot be read: %2").arg(path, cause));
    };
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw refusal(file.errorString());
    const QByteArray text = file.read(mostBytes + 1);
    if (text.size() > mostBytes)
        throw refusal(Text::tr("The file is larger than 64 KiB."));
    try {
        return toml::parse(std::string_view(text.constData(), text.size()));
    } catch (const toml::parse_error& error) {
        throw refusal(
            Text::tr("line %1: %2").arg(QString::number(error.source().begin.line), QString::fromUtf8(error.what())));
    }
}

} // namespace

Settings Settings::with(const SettingsSource& source) const
{
    Settings settings = *this;
    Violations violations;
    const QString path = source.file.isEmpty()
                             ? QStandardPaths::locate(QStandardPaths::GenericConfigLocation, "diwan/diwan.toml")
                             : source.file;
    if (!path.isEmpty())
        applyTable(settings, violations, readSettingsFile(path), {});
    for (const QString& pair : source.overrides)
        applySetting(settings, violations, pair.section(u'=', 0, 0).trimmed(), pair.section(u'=', 1));
    if (!violations.isEmpty())
        throw Error::refused("bad-setting", Text::tr("The settings are not valid."), violations.list());
    return settings;
}

} // namespace diwan
