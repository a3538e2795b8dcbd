// The journal, the newest entry first, beside the one that is selected.
#pragma once

#include "services/ledger/journal_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DayField;
class EntryPanel;
class SearchField;

class JournalTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::JournalTab)

public:
    explicit JournalTab(DeskPage& page);

    void refresh() override { m_table->refresh(); }
    /// "entry" is shown alone. Otherwise "search", "source", "from" and "to" set the filters.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<ListedEntry> tableSpec() const;
    [[nodiscard]] QList<Choice> sourceChoices() const;
    [[nodiscard]] JournalQuery query() const;
    void reload();

    SearchField* m_search;
    QComboBox* m_source;
    DayField* m_from;
    DayField* m_to;
    PagedTable<ListedEntry>* m_table;
    EntryPanel* m_panel;
};

} // namespace diwan
