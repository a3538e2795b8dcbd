#include "ui/settings/settings_form.h"

#include "services/settings/settings_service.h"
#include "ui/settings/setting_row.h"

namespace diwan {

SettingsForm::SettingsForm(const Desk& desk, const Configuration& configuration, const QString& keyPrefix,
                           const QString& title, const std::function<void()>& onApplied, QWidget* parent)
    : FormDialog("settingsForm", title, tr("Apply"), parent)
{
    setIntroduction(configuration.file().isEmpty()
                        ? tr("Work goes on meanwhile. The change lasts only until the book is closed.")
                        : tr("Work goes on meanwhile. The change is saved with the other settings."));
    for (const SettingValue& each : configuration.list()) {
        const Setting& setting = each.setting;
        if (!setting.key.startsWith(keyPrefix + u'.'))
            continue;
        m_inForce[setting.key] = each.value;
        addText(setting.key, setting.label, tr("Default: %1").arg(each.defaultValue))->setText(each.value);
        setHint(setting.key, SettingRow::explain(setting));
    }
    onChanged([this] { allowSubmit(!changes().isEmpty()); });
    onSubmit([this, &desk, onApplied] {
        send(desk.caller, desk.services.settings.change(changes()), [onApplied](const Configuration&) { onApplied(); });
    });
}

// An empty field shows the default as its placeholder, and so means it.
SettingChanges SettingsForm::changes() const
{
    SettingChanges changed;
    for (const auto& [key, inForce] : m_inForce.asKeyValueRange()) {
        if (const QString typed = value(key); typed != inForce)
            changed[key] = typed.isEmpty() ? std::nullopt : std::optional(typed);
    }
    return changed;
}

} // namespace diwan
