#include "ui/donations/match_form.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "services/banking/reconciliation_service.h"
#include "ui/widgets/search_field.h"

#include <QShortcut>
#include <QTableView>

namespace diwan {

namespace {

Cell tickCell(bool isTicked)
{
    return isTicked ? Cell(u"☑"_qs, Tone::Success) : Cell(u"☐"_qs);
}

QWidget* sideOfMatch(const QString& title, SearchField* search, TablePanel* table, const std::function<void()>& toggle)
{
    QObject::connect(&table->view(), &QTableView::clicked, table, toggle);
    new QShortcut(Qt::Key_Space, &table->view(), table, toggle, Qt::WidgetShortcut);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->reload();
    return underFilters({new Label(title, TextRole::Heading), nullptr, search}, table);
}

} // namespace

MatchForm::MatchForm(DeskPage& page, const BankEntry& ticked)
    : MatchForm(page, ticked.amount.currency())
{
    m_filter.likeliest = ticked.amount;
    m_tickedEntries.emplace(ticked.id.value, ticked.amount);
    m_entrySearch->search(u'#' + QString::number(ticked.id.value));
}

MatchForm::MatchForm(DeskPage& page, Currency currency, QDate from, QDate to)
    : FormDialog("matchForm", tr("Match by hand"), tr("Match"), &page)
    , m_page(page)
    , m_currency(currency)
    , m_filter{.currency = currency.code(), .from = isoText(from), .to = isoText(to)}
    , m_entrySearch(
          new SearchField("matchEntrySearch", tr("Name or reference"), [this](const QString&) { m_entries->reload(); }))
    , m_itemSearch(new SearchField("matchItemSearch", tr("Name, receipt or contract"),
                                   [this](const QString&) { m_items->reload(); }))
    , m_entries(new PagedTable(page.desk().caller, entriesSpec()))
    , m_items(new PagedTable(page.desk().caller, itemsSpec()))
{
    setMinimumWidth(34 * space::control);
    setIntroduction(
        tr("Tick rows, by a click or the space bar, until the two sides are equal. A payment and its reversal "
           "can be matched on one side alone."));
    auto* sides = new QWidget;
    sides->setLayout(makeRow({sideOfMatch(tr("At the bank"), m_entrySearch, m_entries,
                                          [this] {
                                              if (const ListedBankEntry* row = m_entries->current())
                                                  toggle(m_tickedEntries, row->entry.id.value, row->entry.amount);
                                          }),
                              sideOfMatch(tr("In the book"), m_itemSearch, m_items,
                                          [this] {
                                              if (const BookItem* row = m_items->current())
                                                  toggle(m_tickedItems, row->id.value, row->amount);
                                          })},
                             space::medium));
    sides->setFixedHeight(11 * space::control);
    addWidget(sides);
    onChanged([this] { showSides(); });
    onSubmit([this] {
        MatchRequest request{.currency = m_currency.code()};
        for (const auto& [id, amount] : m_tickedEntries)
            request.entries += BankEntryId{id};
        for (const auto& [id, amount] : m_tickedItems)
            request.items += EntryId{id};
        send(m_page.desk().caller, m_page.services().reconciliation.match(request),
             [page = &m_page](MatchId) { page->announce(tr("They are matched.")); });
    });
}

TableSpec<ListedBankEntry> MatchForm::entriesSpec() const
{
    using Row = const ListedBankEntry&;
    return {
        .name = "matchEntries",
        .accessibleName = tr("Open entries of the bank"),
        .columns = {{{}, [this](Row row) { return tickCell(m_tickedEntries.contains(row.entry.id.value)); }},
                    {tr("Date"), [](Row row) { return formatDate(row.entry.date); }, {}, CellKind::Date},
                    {tr("Entry"), [](Row row) { return row.entry.words(); }, {}, CellKind::Text, ColumnWidth::Stretch},
                    {tr("Amount"), [](Row row) { return formatAmount(row.entry.amount); }, {}, CellKind::Amount}},
        .key = [](Row row) { return QString::number(row.entry.id.value); },
        .load =
            [this](const PageRequest& rows) {
                return m_page.services().bank.entries({codeOf(EntryState::Open), m_entrySearch->query(), m_currency},
                                                      rows);
            }};
}

TableSpec<BookItem> MatchForm::itemsSpec() const
{
    using Row = const BookItem&;
    return {.name = "matchItems",
            .accessibleName = tr("Open items of the book"),
            .columns = {{{}, [this](Row row) { return tickCell(m_tickedItems.contains(row.id.value)); }},
                        {tr("Date"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date},
                        {tr("Entry"), &BookItem::words, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Amount"), [](Row row) { return formatAmount(row.amount); }, {}, CellKind::Amount}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .load =
                [this](const PageRequest& rows) {
                    BookItemFilter filter = m_filter;
                    filter.text = m_itemSearch->query();
                    return m_page.services().bank.openItems(filter, rows);
                }};
}

void MatchForm::toggle(Ticked& side, qint64 id, const Money& amount)
{
    if (side.erase(id) == 0)
        side.emplace(id, amount);
    m_entries->model().redraw();
    m_items->model().redraw();
    showSides();
}

void MatchForm::showSides()
{
    const auto sumOf = [this](const Ticked& side) {
        Money sum = Money::zero(m_currency);
        for (const auto& [id, amount] : side)
            sum += amount;
        return sum;
    };
    const Money bank = sumOf(m_tickedEntries);
    const Money book = sumOf(m_tickedItems);
    const bool isMatch = bank == book && m_tickedEntries.size() + m_tickedItems.size() > 1;
    const QString sides = tr("Ticked at the bank: %2, for %1. Ticked in the book: %4, for %3.")
                              .arg(formatMoney(bank), formatCount(std::ssize(m_tickedEntries)), formatMoney(book),
                                   formatCount(std::ssize(m_tickedItems)));
    setSummary(bank == book ? sides : tr("%1 They differ by %2.").arg(sides, formatMoney(bank - book)), {},
               isMatch ? Tone::Success : Tone::Info);
    allowSubmit(isMatch);
}

} // namespace diwan
