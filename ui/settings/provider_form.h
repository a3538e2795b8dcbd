// The form that sets up one outside service.
#pragma once

#include "services/providers/provider_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class ProviderForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ProviderForm)

public:
    ProviderForm(const Desk& desk, const ProviderState& state, const std::function<void(ProviderState)>& onSaved,
                 QWidget* parent);

private:
    void followProvider();
    [[nodiscard]] ProviderRequest request() const;

    QLineEdit* m_address = nullptr;
};

} // namespace diwan
