// The Settings page, made from the table of settings. Edits wait, in whichever group, until they are applied together.
#pragma once

#include "services/settings/configuration.h"
#include "ui/desk/desk_page.h"

class QScrollArea;

namespace diwan {

class SearchField;
class SettingRow;
class SideList;

class SettingsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::SettingsPage)

public:
    explicit SettingsPage(const Desk& desk);

    void refresh() override;
    /// "group-of" is a key, or the start of one: its group opens, with the cursor in its first such setting.
    /// "operators" and "providers" open those groups, "group" one by its title, and "add-operator" that form.
    void focusOn(const Focus& focus) override;
    [[nodiscard]] QList<std::pair<QString, Focus>> unopenedParts() const override;

private:
    using Wanted = std::function<bool(const Setting&)>;

    [[nodiscard]] bool isOffered(const Setting& setting) const;
    [[nodiscard]] QStringList groups() const;
    void setConfiguration(const Configuration& configuration);
    void openGroup(const QString& group);
    void search(const QString& query);
    void showPending();
    void showAcrossGroups(const Wanted& isWanted);
    void showRows(const Wanted& isWanted);
    void showContent(QWidget* content);
    void reveal(const QString& key);
    void display();
    void displayGroups();

    void edit(const SettingValue& inForce, const std::optional<QString>& value);
    void apply();
    void showRefusal(const Error& error);
    void discard();

    QList<SettingValue> m_settings; ///< Empty until they have been read.
    SettingChanges m_pending;
    QMap<QString, QString> m_errors;
    QString m_group; ///< The last that was chosen.
    Focus m_awaitedFocus;
    bool m_isApplying = false;
    Latest m_reading;

    QPushButton* m_review;
    QPushButton* m_discard;
    QPushButton* m_apply;
    SearchField* m_search;
    SideList* m_groups;
    QScrollArea* m_scroll;
    QMap<qsizetype, SettingRow*> m_rows; ///< Those in view, by their place in m_settings.
};

} // namespace diwan
