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
    /// `start` has what is known already.
    DonationForm(const Desk& desk, const QList<Fund>& funds, const DonationRequest& start,
                 const std::function<void(Receipt)>& onTaken, QWidget* parent);

    /// For a gift to the zakat or the fitr fund, from another page. It is told of in `banner`, or else in the page's.
    static void openOn(DeskPage& page, const DonationRequest& start, Banner* banner = nullptr);
    static void announce(DeskPage& page, Banner& banner, const Receipt& receipt);

private:
    void sayWhatWillHappen();
    [[nodiscard]] DonationRequest request() const;
};

} // namespace diwan
