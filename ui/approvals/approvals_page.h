// The Approvals page: what waits for a second operator, with exactly what was asked.
#pragma once

#include "services/operations/approval_records.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class DetailsGrid;

class ApprovalsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ApprovalsPage)

public:
    explicit ApprovalsPage(const Desk& desk);

    void refresh() override;
    void focusOn(const Focus& focus) override; ///< "show" is waiting (the default) or decided.

private:
    [[nodiscard]] TableSpec<Approval> tableSpec() const;
    [[nodiscard]] ApprovalFilter filter() const;
    void filterChanged();
    void showRequest(const Approval* approval);

    QComboBox* m_filter;
    PagedTable<Approval>* m_table;
    Card* m_card;
    DetailsGrid* m_details;
    Label* m_note = new Label({}, TextRole::Muted);
    QPushButton* m_approve = nullptr;
    QPushButton* m_reject = nullptr;
    QPushButton* m_withdraw = nullptr;
    QPushButton* m_several = nullptr;
};

} // namespace diwan
