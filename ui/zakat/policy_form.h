// Edits a zakat policy as its next version, or makes a new one from it.
#pragma once

#include "services/zakat/zakat_policy_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class PolicyForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::PolicyForm)

public:
    /// `replaces` is the latest version of the policy, or 0 to make a new one.
    PolicyForm(DeskPage& page, const NamedPolicy& from, int replaces);

private:
    void follow();
    [[nodiscard]] PolicyEdit request() const;

    NamedPolicy m_from;
    int m_replaces;
    QString m_metal;
};

} // namespace diwan
