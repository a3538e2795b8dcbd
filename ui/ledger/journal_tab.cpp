#include "ui/ledger/journal_tab.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/ledger/ledger_service.h"
#include "ui/desk/desk_words.h"
#include "ui/ledger/entry_panel.h"
#include "ui/ledger/export_form.h"
#include "ui/widgets/day_field.h"
#include "ui/widgets/search_field.h"

namespace diwan {

JournalTab::JournalTab(DeskPage& page)
    : DeskTab(page, "journalTab")
    , m_search(
          new SearchField("journalSearch", tr("Name, receipt, note or #entry"), [this](const QString&) { reload(); }))
    , m_source(makeFilter("journalSource", tr("Source"), sourceChoices(), [this](const QString&) { reload(); }))
    , m_from(new DayField("journalFrom", tr("First day"), tr("The start"), [this] { reload(); }))
    , m_to(new DayField("journalTo", tr("Last day"), tr("Today"), [this] { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_panel(new EntryPanel(page))
{
    m_table->sortBy("date", Qt::DescendingOrder);
    m_table->selectFirstRowByDefault();
    m_table->onCurrent([this](const ListedEntry* entry) { m_panel->showEntry(entry ? entry->id : EntryId()); });
    layOut({m_search, m_source, new Label(tr("From"), TextRole::Muted), m_from, new Label(tr("to"), TextRole::Muted),
            m_to, nullptr, ExportForm::button(page, "exportJournal", [this] { return query(); })},
           {{m_table, 8}, {m_panel, 5}});
    reload();
}

QList<Choice> JournalTab::sourceChoices() const
{
    QList<Choice> choices{{{}, tr("All sources")}};
    for (const JournalSource& source : services().ledger.sources().all())
        choices += Choice{source.table, Text::tr(source.title)};
    return choices;
}

TableSpec<ListedEntry> JournalTab::tableSpec() const
{
    using Row = const ListedEntry&;
    return {
        .name = "journalTable",
        .accessibleName = tr("Journal"),
        .columns =
            {{tr("Entry"), [](Row row) { return QString::number(row.id.value); }, "entry", CellKind::Amount},
             {tr("Date"), [](Row row) { return formatDate(row.date); }, "date", CellKind::Date},
             {tr("Description"), [](Row row) { return row.record.words; }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Amount"), [](Row row) { return formatTotals(row.debits()); }, "amount", CellKind::Amount}},
        .key = [](Row row) { return QString::number(row.id.value); },
        .load = [this](const PageRequest& rows) { return services().ledger.journal(query(), rows); }};
}

JournalQuery JournalTab::query() const
{
    return {.from = m_from->day(),
            .to = m_to->day(),
            .source = m_source->currentData().toString(),
            .text = m_search->query()};
}

void JournalTab::reload()
{
    const JournalQuery asked = query();
    const EmptyMessage none{Icon::Ledger, tr("Nothing has been posted"),
                            tr("Each gift, payout and contract adds its entries here.")};
    m_table->setEmptyMessage((asked.from + asked.to + asked.source + asked.text).isEmpty() ? none
                                                                                           : DeskWords::noMatch());
    m_table->reload();
}

void JournalTab::focusOn(const Focus& focus)
{
    const QString entry = focus.value("entry");
    m_from->setDay(focus.value("from"));
    m_to->setDay(focus.value("to"));
    chooseValue(m_source, focus.value("source"));
    m_search->search(entry.isEmpty() ? focus.value("search") : u'#' + entry);
    reload();
    m_table->select(entry);
}

} // namespace diwan
