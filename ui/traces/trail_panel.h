// What a trace left in the book: its receipt or contract, its journal entry and its audit entries.
#pragma once

#include "services/monitoring/traces/book_trail.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class DetailsGrid;

Cell auditOutcomeCell(AuditOutcome outcome);

class TrailPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::TrailPanel)

public:
    using Go = std::function<void(const QString& page, const Focus& focus)>;

    TrailPanel(Caller& caller, const Go& go);

    void showTrail(const BookTrail& trail);

private:
    [[nodiscard]] TableSpec<JournalLine> journalSpec() const;
    [[nodiscard]] TableSpec<TrailEntry> entrySpec() const;
    void showRecord();
    void showJournal();

    BookTrail m_trail;
    QList<JournalLine> m_journalLines;
    Card* m_record;
    DetailsGrid* m_details;
    QPushButton* m_showRecord;
    Label* m_journalTitle = new Label({}, TextRole::Strong);
    PagedTable<JournalLine>* m_journal;
    Label* m_entriesTitle = new Label({}, TextRole::Strong);
    QPushButton* m_showEntries;
    PagedTable<TrailEntry>* m_entries;
};

} // namespace diwan
