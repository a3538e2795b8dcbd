// The settings in force, and where each came from: the defaults, then a TOML file, then the command line.
#pragma once

#include "models/keys/codes.h"
#include "services/settings/settings_file.h"
#include "services/settings/settings_table.h"

namespace diwan {

struct SettingsSource {
    QString file; ///< If empty, diwan/diwan.toml in the user's config folder, which need not exist.
    QStringList overrides; ///< KEY=VALUE
};

enum class Origin {
    Default,
    File,
    CommandLine,
    Unsaved, ///< Changed since the book was opened, and only until it is closed.
};
template <>
inline constexpr std::array codes<Origin>{"default", "file", "command-line", "unsaved"};

struct SettingValue {
    Setting setting;
    QString value;
    QString defaultValue;
    Origin origin = Origin::Default;
    int line = 0; ///< In the file.
};

/// By key. Nothing in place of a value puts the default back.
using SettingChanges = QMap<QString, std::optional<QString>>;

class Configuration {
public:
    explicit Configuration(const Settings& defaults = Settings::defaults());

    /// Refuses all unknown keys and bad values together, each with its line. Blocks.
    static Configuration load(const SettingsSource& source, const Settings& defaults = Settings::defaults());

    [[nodiscard]] const Settings& values() const { return m_values; }
    [[nodiscard]] QList<SettingValue> list() const;

    /// Where changes are saved. Empty if they are not.
    [[nodiscard]] const QString& file() const { return m_file; }
    [[nodiscard]] Configuration neverSaved() const;

    /// Refuses all bad changes together.
    [[nodiscard]] Configuration with(const SettingChanges& changes) const;
    /// Puts the present values of the changed keys in the file. Refuses if the next start could not then read it.
    void writeTo(SettingsFile& file, const SettingChanges& changes);

private:
    struct Given {
        QString key;
        std::optional<QString> value;
        Origin origin = Origin::Default;
        int line = 0;
    };

    static QList<Given> givenIn(const SettingsFile& file);
    void lay(const QList<Given>& givens);

    Settings m_defaults;
    Settings m_values;
    QMap<QString, Given> m_given;
    QString m_file;
};

} // namespace diwan
