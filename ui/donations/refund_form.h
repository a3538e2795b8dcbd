// The form that gives back a gift, or part of it.
#pragma once

#include "services/donations/donation_register.h"
#include "services/donations/refund_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class RefundForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::RefundForm)

public:
    RefundForm(DeskPage& page, const ListedDonation& gift);

private:
    void sayWhatWillHappen();
    [[nodiscard]] RefundRequest request() const;

    ListedDonation m_gift;
};

} // namespace diwan
