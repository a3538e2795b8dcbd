// A small form for a few settings, for the page where their effect is seen.
#pragma once

#include "services/settings/configuration.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class SettingsForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::SettingsForm)

public:
    /// It has a field for each setting under `keyPrefix`, named by its key, and sends only those that were changed.
    SettingsForm(const Desk& desk, const Configuration& configuration, const QString& keyPrefix, const QString& title,
                 const std::function<void()>& onApplied, QWidget* parent);

private:
    [[nodiscard]] SettingChanges changes() const;

    QMap<QString, QString> m_inForce;
};

} // namespace diwan
