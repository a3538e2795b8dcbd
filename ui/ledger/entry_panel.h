// One journal entry: its lines, and the ways to its record, its audit entry and its trace.
#pragma once

#include "services/ledger/journal_records.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class DetailsGrid;

class EntryPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::EntryPanel)

public:
    explicit EntryPanel(DeskPage& page);

    /// Reads it, or reads it again. With none, the panel is emptied.
    void showEntry(EntryId id);

private:
    [[nodiscard]] TableSpec<ListedLine> linesSpec() const;
    void showDetails(std::optional<EntryDetails> details);
    void reverse();

    DeskPage& m_page;
    EntryId m_wanted;
    std::optional<EntryDetails> m_shown;
    Card* m_card;
    DetailsGrid* m_facts;
    PagedTable<ListedLine>* m_lines;
    QPushButton* m_record;
    QPushButton* m_audit;
    QPushButton* m_trace;
    QPushButton* m_reverse;
    Latest m_reading;
};

} // namespace diwan
