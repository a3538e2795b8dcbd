// The Donors tab: everyone who has given, and one donor's details, consent and history.
#pragma once

#include "services/donations/donation_register.h"
#include "services/donations/donor_service.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class DetailsGrid;
class SearchField;

class DonorsTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonorsTab)

public:
    explicit DonorsTab(DeskPage& page);

    void refresh() override;
    void focusOn(const Focus& focus) override; ///< "search" is searched for.

private:
    [[nodiscard]] TableSpec<Donor> donorsSpec() const;
    [[nodiscard]] TableSpec<ListedDonation> historySpec() const;
    void searchChanged();
    void erase(const Donor& donor);
    void showDonor(const Donor* donor);

    SearchField* m_search;
    PagedTable<Donor>* m_donors;
    QWidget* m_pane = new QWidget;
    Card* m_card;
    DetailsGrid* m_details;
    PagedTable<ListedDonation>* m_history;
    PartyId m_shown;
};

} // namespace diwan
