// The Messages tab: each e-mail and SMS, what it said, and what became of it.
#pragma once

#include "services/notices/notice_service.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class SearchField;

class MessagesTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::MessagesTab)

public:
    explicit MessagesTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }
    void focusOn(const Focus& focus) override; ///< It shows those that failed, or may not have left.

private:
    [[nodiscard]] TableSpec<NoticeRow> tableSpec() const;
    void showMessage(const NoticeRow* message);
    void resend(const NoticeRow& message);

    SearchField* m_search;
    QComboBox* m_status;
    PagedTable<NoticeRow>* m_table;
    QPushButton* m_resend = nullptr;
    Card* m_message;
    Label* m_fate = new Label({}, TextRole::Caption);
    Label* m_text = new Label;
};

} // namespace diwan
