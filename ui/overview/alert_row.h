// An active alert among what needs attention: its few words, its message, and the way to the rest.
#pragma once

#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

namespace diwan {

struct Alert;

class AlertRow final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertRow)

public:
    using OnShow = std::function<void(const QString& key)>;

    /// Its button is named NAME + "Action".
    AlertRow(const QString& name, const OnShow& onShow);

    /// Unless it is `inFull`, its message is only a tool tip.
    void setAlert(const Alert& alert, bool inFull);

private:
    QString m_key;
    IconView* m_sign = new IconView(Icon::Warning, 18);
    Label* m_headline = new Label({}, TextRole::Strong);
    Label* m_message = new Label({}, TextRole::Muted);
    QPushButton* m_show;
};

} // namespace diwan
