// The Funds tab: how each fund stands, and what has been spent from it.
#pragma once

#include "services/funds/fund_service.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

class QProgressBar;

namespace diwan {

class Card;
class DetailsGrid;

class FundsTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::FundsTab)

public:
    explicit FundsTab(DeskPage& page);

    void refresh() override;
    void focusOn(const Focus& focus) override; ///< "fund" is selected.

private:
    QHBoxLayout* makeActions();
    [[nodiscard]] TableSpec<FundStanding> fundsSpec() const;
    [[nodiscard]] TableSpec<ListedMovement> movementsSpec() const;
    [[nodiscard]] QString describe(const ListedMovement& row) const;
    void showFund(const FundStanding* standing);
    void reverse(const ListedMovement& row);

    QList<FundStanding> m_standings;
    QString m_shown;
    PagedTable<FundStanding>* m_funds;
    Card* m_card;
    DetailsGrid* m_details;
    QProgressBar* m_progress;
    PagedTable<ListedMovement>* m_movements;
    Latest m_reading;
};

} // namespace diwan
