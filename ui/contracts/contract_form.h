// The form that records a promise, with its terms.
#pragma once

#include "services/contracts/contract_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

using OnContract = std::function<void(ContractView)>;

class ContractForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractForm)

public:
    /// `terms` has what a quote has settled, if anything.
    ContractForm(const Desk& desk, const TermsRequest& terms, const OnContract& onCreated, QWidget* parent);

private:
    void disclosePrice();
    [[nodiscard]] ContractRequest request() const;
};

} // namespace diwan
