// The settings, each with its default: read from a TOML file, and then from the command line.
#pragma once

#include <QStringList>

namespace diwan {

struct SettingsSource {
    QString file; ///< If empty, diwan/diwan.toml in the user's config folder, where it exists.
    QStringList overrides; ///< KEY=VALUE
};

struct Settings {
    int tasksInFlight = 100'000;
    int oldestPriceDays = 7;
    int sandboxLatencyMs = 0;
    int sandboxJitterMs = 0;
    int sandboxFailurePercent = 0;

    /// Outside services that are slow and now and then fail, so that there is something to watch.
    static Settings forDemo() { return {.sandboxLatencyMs = 80, .sandboxJitterMs = 500, .sandboxFailurePercent = 1}; }

    /// These, with what the source gives laid over them. Refuses all unknown keys and bad values together. Blocks.
    [[nodiscard]] Settings with(const SettingsSource& source) const;
};

} // namespace diwan
