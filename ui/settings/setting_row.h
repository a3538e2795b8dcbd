// One setting on the Settings page: its words, its editor, where its value came from, and its error.
#pragma once

#include "services/settings/configuration.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

class QLineEdit;

namespace diwan {

class SettingRow final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::SettingRow)

public:
    /// `onEdited` is given what was typed, or nothing for the way back to the default.
    using OnEdited = std::function<void(const std::optional<QString>&)>;

    /// The editor's object name is the setting's key.
    SettingRow(const Setting& setting, const OnEdited& onEdited);

    void display(const SettingValue& inForce, const SettingChanges& pending, const QString& error);

    /// The help, and what is allowed.
    static QString explain(const Setting& setting);

private:
    QWidget* makeEditor(const Setting& setting, const OnEdited& onEdited);
    void showValue(const QString& value);
    static QString originOf(const SettingValue& inForce);

    QWidget* m_editor;
    QPushButton* m_toDefault;
    Label* m_origin = new Label({}, TextRole::Caption);
    Label* m_error = new Label({}, TextRole::Caption);
};

} // namespace diwan
