// The Audit log page: a live tail of all that was done, denied or failed, and the proof that none of it has changed.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct AuditEntry;
struct ChainVerdict;
class Badge;
class BarChart;
class Card;
class DetailsGrid;
class SearchField;

class AuditPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::AuditPage)

public:
    explicit AuditPage(const Desk& desk);

    void refresh() override;
    /// "search" is searched for; "entry" is shown alone; "trace" is opened; "tab" may be "traces".
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<AuditEntry> tableSpec() const;
    QWidget* makeEntryCard();
    void showEntry(const AuditEntry* entry);
    void readActivity();
    void openTrace(const QString& trace);
    void showProblem(const QString& problem, const ChainVerdict& chain);
    void showVerdict(const ChainVerdict& verdict);
    void verify();
    void checkBook();

    QTabWidget* m_tabs;
    Badge* m_chainState;
    QPushButton* m_check = nullptr;
    QPushButton* m_verify = nullptr;
    BarChart* m_chart;
    SearchField* m_search;
    QComboBox* m_outcome;
    QComboBox* m_area;
    PagedTable<AuditEntry>* m_table;
    Card* m_entryCard = nullptr;
    DetailsGrid* m_details;
    Latest m_readingActivity;
};

} // namespace diwan
