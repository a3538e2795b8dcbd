// The bank's entries, each with what it is or may be in the book.
#pragma once

#include "services/banking/bank_register.h"
#include "ui/donations/donation_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class ReconcileTab final : public DonationTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::ReconcileTab)

public:
    explicit ReconcileTab(DeskPage& page);

    void refresh() override;
    /// "state" is open (the default), matched or all.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<ListedBankEntry> tableSpec() const;
    [[nodiscard]] QWidget* makeEntryCard();
    void filterChanged();
    void showEntry(const ListedBankEntry* listed);
    void confirmOne(const ListedBankEntry& listed);
    void unmatch(const ListedBankEntry& listed);

    SearchField* m_search;
    QComboBox* m_state;
    PagedTable<ListedBankEntry>* m_table;
    QWidget* m_card = nullptr;
    Label* m_bankSays = new Label({}, TextRole::Strong);
    Label* m_verdict = new Label({}, TextRole::Muted);
};

} // namespace diwan
