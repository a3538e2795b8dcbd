// The form for one donation.
#pragma once

#include "models/donations/fund.h"
#include "services/donations/donation_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class DonationForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonationForm)

public:
    DonationForm(const Desk& desk, const QList<Fund>& funds, const std::function<void(Receipt)>& onTaken,
                 QWidget* parent);

private:
    void sayWhatWillHappen();
    [[nodiscard]] DonationRequest request() const;
};

} // namespace diwan
