// The Contracts page: the portfolio, and the chosen contract beside it.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct ContractFilter;
struct ContractView;
struct TermsRequest;
class ContractPanel;
class SearchField;

class ContractsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractsPage)

public:
    explicit ContractsPage(const Desk& desk);

    void refresh() override;
    /// "search" is searched for; "status" may be a contract's, "arrears" or "under-way".
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<ContractView> tableSpec() const;
    [[nodiscard]] ContractFilter filter() const;
    void filterChanged();
    void showContract(const ContractView& view);
    void newContract(const TermsRequest& terms);
    void saveDisclosure();

    SearchField* m_search;
    QComboBox* m_status;
    PagedTable<ContractView>* m_table;
    ContractPanel* m_panel = nullptr;
    QString m_shown; ///< It stays in the panel, and is read by itself, even once its row has left the table.
    Latest m_readingShown;
    Latest m_readingSummary;
};

} // namespace diwan
