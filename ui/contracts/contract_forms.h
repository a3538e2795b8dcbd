// The forms that create a contract and take it through its steps.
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

/// For the one step that may come next.
class StepForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::StepForm)

public:
    /// What the operator does to bring a contract to this status.
    static QString actionFor(ContractStatus next);

    StepForm(const Desk& desk, const Contract& contract, ContractStatus next, const OnContract& onTaken,
             QWidget* parent);

private:
    [[nodiscard]] QString whatWillHappen(const Contract& contract, ContractStatus next, QDate today);
};

} // namespace diwan
