// Matches by hand: the operator ticks entries of the bank and items of the book until the two sides are equal.
#pragma once

#include "services/banking/bank_register.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class MatchForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::MatchForm)

public:
    MatchForm(DeskPage& page, const BankEntry& ticked);
    /// With nothing ticked, and the book's items in these days.
    MatchForm(DeskPage& page, Currency currency, QDate from = {}, QDate to = {});

private:
    using Ticked = std::map<qint64, Money>;

    [[nodiscard]] TableSpec<ListedBankEntry> entriesSpec() const;
    [[nodiscard]] TableSpec<BookItem> itemsSpec() const;
    void toggle(Ticked& side, qint64 id, const Money& amount);
    void showSides();

    DeskPage& m_page;
    Currency m_currency;
    BookItemFilter m_filter;
    Ticked m_tickedEntries;
    Ticked m_tickedItems;
    SearchField* m_entrySearch;
    SearchField* m_itemSearch;
    PagedTable<ListedBankEntry>* m_entries;
    PagedTable<BookItem>* m_items;
};

} // namespace diwan
