// The list of contracts, and the chosen one beside it.
#pragma once

#include "services/contracts/portfolio_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class ContractPanel;
class SearchField;

class ContractsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractsTab)

public:
    explicit ContractsTab(DeskPage& page);

    void refresh() override;
    /// "search" is searched for, and "status" is one of the list's choices. "contract" opens that one's history.
    void focusOn(const Focus& focus) override;
    /// The contracts behind a figure, under its name.
    void showFiltered(const QString& title, const ContractFilter& filter);
    void newContract(const TermsRequest& terms);

private:
    [[nodiscard]] TableSpec<ContractView> tableSpec() const;
    [[nodiscard]] ContractFilter filter() const;
    void filterChanged();
    void showContract(const ContractView& view);

    SearchField* m_search;
    QComboBox* m_status;
    PagedTable<ContractView>* m_table;
    ContractPanel* m_panel;
    ContractFilter m_behindFigure;
    QString m_shown; ///< It stays in the panel, and is read by itself, even once its row has left the table.
    Latest m_readingShown;
};

} // namespace diwan
