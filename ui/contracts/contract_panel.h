// One contract: how far it has come, its one next step, all else that can be done to it, and its details.
#pragma once

#include "ui/contracts/contract_form.h"

namespace diwan {

class Badge;
class Card;
class ContractDetails;
struct Document;

class ContractPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractPanel)

public:
    using OnRecorded = std::function<void(const ContractView&)>;

    /// The owner shows what was recorded, since only it can drop a read that began earlier.
    ContractPanel(DeskPage& page, OnRecorded onRecorded);

    /// It is hidden until this is called.
    void showContract(const ContractView& view);
    void showHistory();
    void openTrace();

private:
    struct Stage {
        IconView* mark;
        Label* name;
        Label* date;
    };

    QLayout* makeStages();
    QPushButton* makeMenu();
    void showStages();
    void record(EventKind kind, int reversed = 0);
    void saveCard();
    void removeCard();
    void savePaper(const Document& paper, const QString& name);

    DeskPage& m_page;
    OnRecorded m_onRecorded;
    std::optional<ContractView> m_view;
    Card* m_card;
    Badge* m_status;
    QPushButton* m_nextStep;
    std::vector<Stage> m_stages;
    std::vector<std::pair<QAction*, std::function<bool()>>> m_offers; ///< Each with when it is offered.
    ContractDetails* m_details;
};

} // namespace diwan
