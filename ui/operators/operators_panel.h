// The Operators group of the Settings page: who works in the book, and in what role.
#pragma once

#include "services/access/operator_records.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class FormDialog;

class OperatorsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::OperatorsPanel)

public:
    explicit OperatorsPanel(DeskPage& page);

    void add();

private:
    [[nodiscard]] TableSpec<Operator> tableSpec() const;
    void refresh();
    static void addRoleChoice(FormDialog& form, OperatorRole role);
    void changeRole(const Operator& chosen);
    void resetPassword(const Operator& chosen);
    void remove(const Operator& chosen);
    void renewRecoveryCode();

    DeskPage& m_page;
    QList<Operator> m_operators;
    PagedTable<Operator>* m_table;
    QPushButton* m_add;
    QPushButton* m_renew;
    std::vector<EventBus::Subscription> m_following;
};

} // namespace diwan
