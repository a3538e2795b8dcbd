#include "services/settings/configuration.h"

#include "models/errors/text.h"
#include "services/folders/standard_folders.h"

#include <QFileInfo>

namespace diwan {

Configuration::Configuration(const Settings& defaults)
    : m_defaults(defaults)
    , m_values(defaults)
{
}

Configuration Configuration::load(const SettingsSource& source, const Settings& defaults)
{
    if (!source.file.isEmpty() && !QFileInfo::exists(source.file))
        throw Error::refused("bad-setting", Text::tr("There is no file of settings at %1.").arg(source.file));
    Configuration configuration(defaults);
    configuration.m_file =
        source.file.isEmpty() ? settingsFolder() + "/diwan.toml" : QFileInfo(source.file).absoluteFilePath();
    QList<Given> givens = givenIn(SettingsFile::read(configuration.m_file));
    for (const QString& pair : source.overrides)
        givens += Given{pair.section(u'=', 0, 0).trimmed(), pair.section(u'=', 1), Origin::CommandLine};
    configuration.lay(givens);
    return configuration;
}

QList<Configuration::Given> Configuration::givenIn(const SettingsFile& file)
{
    QList<Given> givens;
    for (const SettingsFile::Entry& entry : file.entries())
        givens += Given{entry.key, entry.value, Origin::File, entry.line};
    return givens;
}

void Configuration::lay(const QList<Given>& givens)
{
    const QList<Setting> table = settingsTable();
    QList<Violation> violations;
    bool isFileAtFault = false;
    const auto refuse = [&](const Given& given, const QString& shown, const QString& reason) {
        isFileAtFault = isFileAtFault || given.line > 0;
        violations +=
            Violation{given.key, shown,
                      given.line > 0 ? Text::tr("%1 (line %2)").arg(reason, QString::number(given.line)) : reason};
    };
    for (const Given& given : givens) {
        // The value of an unknown key is not repeated: it may be a secret that was put in the wrong place.
        QString shown;
        try {
            const Setting& setting = findSetting(table, given.key);
            shown = given.value.value_or(setting.read(m_defaults)).trimmed();
            setting.write(m_values, shown);
            m_given.insert(given.key, given);
        } catch (const Error& error) {
            refuse(given, shown, error.summary());
        }
    }
    for (const Conflict& conflict : conflictsIn(m_values)) {
        const auto isParty = [&conflict](const Given& given) { return conflict.keys.contains(given.key); };
        const auto blamed = std::ranges::find_if(givens, isParty);
        if (blamed != givens.end() && std::ranges::none_of(violations, [&conflict](const Violation& violation) {
                return conflict.keys.contains(violation.field);
            }))
            refuse(*blamed, blamed->value.value_or(QString()), conflict.message);
    }
    if (!violations.isEmpty()) {
        throw Error::refused("bad-setting",
                             isFileAtFault
                                 ? Text::tr("The settings in %1 are not valid. Mend them in that file.").arg(m_file)
                                 : Text::tr("The settings are not valid."),
                             violations);
    }
}

QList<SettingValue> Configuration::list() const
{
    QList<SettingValue> list;
    for (const Setting& setting : settingsTable()) {
        const Given given = m_given.value(setting.key);
        list += SettingValue{setting, setting.read(m_values), setting.read(m_defaults), given.origin, given.line};
    }
    return list;
}

Configuration Configuration::neverSaved() const
{
    Configuration configuration = *this;
    configuration.m_file.clear();
    return configuration;
}

Configuration Configuration::with(const SettingChanges& changes) const
{
    QList<Given> givens;
    for (const auto& [key, value] : changes.asKeyValueRange())
        givens += Given{key, value, value ? Origin::Unsaved : Origin::Default};
    Configuration changed = *this;
    changed.lay(givens);
    return changed;
}

void Configuration::writeTo(SettingsFile& file, const SettingChanges& changes)
{
    const QList<Setting> table = settingsTable();
    for (const auto& [key, value] : changes.asKeyValueRange()) {
        const Setting& setting = findSetting(table, key);
        if (value)
            file.set(key, setting.read(m_values), setting.kind == Setting::Kind::Text);
        else
            file.remove(key);
    }

    Configuration nextStart(m_defaults);
    nextStart.m_file = m_file;
    nextStart.lay(givenIn(file));
    for (const Given& saved : std::as_const(nextStart.m_given)) {
        if (changes.contains(saved.key) || m_given.value(saved.key).origin == Origin::File)
            m_given.insert(saved.key, saved);
    }
}

} // namespace diwan
