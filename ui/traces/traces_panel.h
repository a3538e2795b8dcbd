// The list of recent, slow, failed and running traces, from which one is opened.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct TraceSummary;

class TracesPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::TracesPanel)

public:
    explicit TracesPanel(const Desk& desk);

private:
    [[nodiscard]] TableSpec<TraceSummary> tableSpec() const;
    void listChanged();
    void openTrace(const TraceSummary& trace);

    const Desk& m_desk;
    QComboBox* m_list;
    Label* m_hint = new Label({}, TextRole::Muted);
    QPushButton* m_open;
    PagedTable<TraceSummary>* m_table;
};

} // namespace diwan
