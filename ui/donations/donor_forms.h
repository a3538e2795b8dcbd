// The forms that change a donor's details, and that make statements.
#pragma once

#include "services/donations/statement_service.h"
#include "services/parties/parties.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class DonorForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonorForm)

public:
    DonorForm(DeskPage& page, const Contact& donor);
};

class StatementForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::StatementForm)

public:
    /// For everyone, if the donor has no id.
    StatementForm(DeskPage& page, const Contact& donor);

private:
    void start(DeskPage& page);
    [[nodiscard]] StatementRequest request() const;

    PartyId m_donor;
};

} // namespace diwan
