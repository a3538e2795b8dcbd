// The Recurring tab: the gifts that are collected by card on their due dates, and what to do about a decline.
#pragma once

#include "services/donations/recurring_service.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class RecurringTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::RecurringTab)

public:
    explicit RecurringTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }
    void focusOn(const Focus& focus) override; ///< "show" may be "declined".

private:
    [[nodiscard]] TableSpec<RecurringGift> tableSpec() const;
    static Cell stateOf(const RecurringGift& gift);
    void filterChanged();
    void add();
    void retry(const RecurringGift& gift);
    void skip(const RecurringGift& gift);
    void cancel(const RecurringGift& gift);
    void announce(const Collections& done);

    QComboBox* m_filter;
    PagedTable<RecurringGift>* m_table;
};

} // namespace diwan
