// The Gifts tab: every donation, and the ways to take, receipt and refund one.
#pragma once

#include "services/donations/donation_register.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class GiftsTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::GiftsTab)

public:
    explicit GiftsTab(DeskPage& page);

    void refresh() override;
    /// "search", "fund" and "days" filter; "new" opens the form.
    void focusOn(const Focus& focus) override;

    void newDonation();
    void newBatch();
    void importFile(const QString& file = {});

private:
    [[nodiscard]] DonationFilter filter() const;
    void filterChanged();
    void chooseFund(const QString& code);
    void readTotals();

    SearchField* m_search;
    QComboBox* m_fund;
    QComboBox* m_period;
    Label* m_totals = new Label({}, TextRole::Muted);
    PagedTable<ListedDonation>* m_table;
    Latest m_readingFunds;
    Latest m_readingTotals;
};

} // namespace diwan
