// The form for a new recurring gift.
#pragma once

#include "models/donations/fund.h"
#include "services/donations/recurring_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class RecurringForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::RecurringForm)

public:
    static QString howOften(Every every);

    RecurringForm(const Desk& desk, const QList<Fund>& funds, const std::function<void(RecurringGift)>& onAdded,
                  QWidget* parent);

private:
    [[nodiscard]] RecurringRequest request() const;
};

} // namespace diwan
