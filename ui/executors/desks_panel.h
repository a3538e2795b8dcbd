// Who has the shared book open, and how the executors of each are doing.
#pragma once

#include "services/monitoring/desks/desks.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DesksPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::DesksPanel)

public:
    explicit DesksPanel(DeskPage& page);

private:
    [[nodiscard]] TableSpec<ConnectedDesk> deskSpec() const;
    [[nodiscard]] TableSpec<DeskExecutor> executorSpec() const;
    void refresh();
    void showChosen();

    DeskPage& m_page;
    QList<ConnectedDesk> m_desks;
    QList<DeskExecutor> m_executors; ///< Of the chosen desk.
    PagedTable<ConnectedDesk>* m_deskTable;
    PagedTable<DeskExecutor>* m_executorTable;
    Label* m_chosen = new Label({}, TextRole::Strong);
    Latest m_reading;
};

} // namespace diwan
