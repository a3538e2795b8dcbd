// The Card payments tab: those that Diwan could not settle by itself.
#pragma once

#include "services/payments/unsettled_service.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class PaymentsTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PaymentsTab)

public:
    explicit PaymentsTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }

private:
    [[nodiscard]] TableSpec<UnsettledPayment> tableSpec() const;
    void resolve(const UnsettledPayment& payment);
    void giveBack(const UnsettledPayment& payment);

    PagedTable<UnsettledPayment>* m_table;
    QPushButton* m_ask = nullptr;
};

} // namespace diwan
