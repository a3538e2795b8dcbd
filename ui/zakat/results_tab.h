// One run's results, each of which opens as its working.
#pragma once

#include "services/zakat/result_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class ResultsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::ResultsTab)

public:
    explicit ResultsTab(DeskPage& page);

    void refresh() override;
    /// "run" is its number, and by default the latest is followed. "show" is the code of a ResultFilter.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] static QList<Choice> filters();
    [[nodiscard]] TableSpec<ListedResult> tableSpec() const;
    void showRun(const std::optional<ZakatRun>& run);
    void reload();

    SearchField* m_search;
    QComboBox* m_show;
    Label* m_caption = new Label({}, TextRole::Muted);
    PagedTable<ListedResult>* m_table;
    RunId m_asked;
    RunId m_shown;
    Latest m_readingRun;
};

} // namespace diwan
