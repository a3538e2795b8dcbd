// One contract: how far it has come, its one next step, its price and its schedule.
#pragma once

#include "services/contracts/contract_service.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Badge;
class Card;
class DetailsGrid;

class ContractPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractPanel)

public:
    static Cell statusCell(const Standing& standing);

    ContractPanel(Caller& caller, const std::function<void(const Contract&, ContractStatus next)>& onNextStep);

    /// It is hidden until this is called.
    void showContract(const ContractView& view);
    [[nodiscard]] const Contract* contract() const { return m_view ? &m_view->contract : nullptr; }

private:
    struct Stage {
        IconView* mark;
        Label* name;
        Label* date;
    };

    static QString statusName(ContractStatus status);
    QLayout* makeStages();
    [[nodiscard]] TableSpec<Instalment> scheduleSpec() const;

    std::optional<ContractView> m_view;
    Card* m_card;
    QPushButton* m_nextStep;
    std::vector<Stage> m_stages;
    DetailsGrid* m_details;
    PagedTable<Instalment>* m_schedule;
};

} // namespace diwan
