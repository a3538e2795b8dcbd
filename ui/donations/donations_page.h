// The Donations page: every gift with its receipt, and the messages that were sent.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct DonationFilter;
struct ListedDonation;
struct NoticeRow;
class SearchField;

class DonationsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonationsPage)

public:
    explicit DonationsPage(const Desk& desk);

    void refresh() override;
    /// "search", "fund" and "days" filter; "tab" may be "messages"; "new" opens the form.
    void focusOn(const Focus& focus) override;

private:
    QWidget* makeDonations();
    QWidget* makeMessages();
    [[nodiscard]] DonationFilter filter() const;
    void filterChanged();
    void readTotals();
    void withFunds(const std::function<void(const QStringList&)>& open);
    void newDonation();
    void importFile();
    void resend();

    QTabWidget* m_tabs;
    SearchField* m_search = nullptr;
    QComboBox* m_fund = nullptr;
    QComboBox* m_period = nullptr;
    Label* m_totals = nullptr;
    PagedTable<ListedDonation>* m_donations = nullptr;
    SearchField* m_messageSearch = nullptr;
    QComboBox* m_messageStatus = nullptr;
    QPushButton* m_resend = nullptr;
    PagedTable<NoticeRow>* m_messages = nullptr;
    Latest m_readingFunds;
    Latest m_readingTotals;
    Latest m_openingForm;
};

} // namespace diwan
