#include "ui/ledger/entry_panel.h"

#include "models/formats/formats.h"
#include "services/bookkeeping/ledger_papers.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/ledger/ledger_service.h"
#include "ui/desk/confirmation.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"

namespace diwan {

EntryPanel::EntryPanel(DeskPage& page)
    : m_page(page)
    , m_card(new Card)
    , m_facts(new DetailsGrid("journalEntryDetails"))
    , m_lines(new PagedTable(page.desk().caller, linesSpec()))
    , m_record(makeButton({"openRecord", tr("Open record"), Icon::None,
                           [this] { m_page.desk().go(m_shown->entry.record.page, m_shown->entry.record.focus); }}))
    , m_audit(makeButton({"openAuditEntry", tr("Audit entry"), Icon::None,
                          [this] { m_page.desk().go("audit", {{"entry", QString::number(m_shown->audit.id)}}); }}))
    , m_trace(makeButton({"openJournalTrace", tr("Trace"), Icon::None,
                          [this] { (new TraceDialog(m_page.desk(), {m_shown->audit.trace}, &m_page))->open(); }}))
    , m_reverse(makeButton({"reverseEntry", tr("Reverse…"), Icon::None, [this] { reverse(); }}))
{
    m_card->setObjectName("journalEntry");
    m_card->body().addWidget(m_facts);
    m_card->body().addLayout(makeRow({m_record, m_reverse, m_audit, m_trace, nullptr}));
    QVBoxLayout* column = makeColumn({m_card});
    column->addWidget(m_lines, 1);
    setLayout(column);
    m_lines->onActivated([this](const ListedLine& line) {
        m_page.focusOn({{"tab", "statements"}, {"account", line.account}, {"currency", line.amount.currency().code()}});
    });
    showDetails({});
}

TableSpec<ListedLine> EntryPanel::linesSpec() const
{
    using Row = const ListedLine&;
    const auto account = [](Row row) { return Cell(row.titleWithFund(), Tone::Neutral, row.account); };
    return {.name = "entryLines",
            .accessibleName = tr("Lines of the entry"),
            .columns = {{tr("Account"), account, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Debit"), [](Row row) { return formatDebit(row.amount); }, {}, CellKind::Amount},
                        {tr("Credit"), [](Row row) { return formatCredit(row.amount); }, {}, CellKind::Amount}},
            .rows = [this] { return m_shown ? m_shown->entry.lines : QList<ListedLine>(); },
            .empty = {Icon::Ledger, tr("No entry is selected"), tr("Its lines and its record are shown here.")}};
}

void EntryPanel::showEntry(EntryId id)
{
    if (std::exchange(m_wanted, id) != id) {
        m_reading.drop();
        // Until the next has been read, these would act on an entry that is no longer selected.
        for (QPushButton* button : {m_record, m_audit, m_trace, m_reverse})
            button->setEnabled(false);
    }
    if (!id)
        showDetails({});
    else if (!m_reading.isPending())
        m_page.reread(m_reading, m_page.services().ledger.entry(id),
                      [this](EntryDetails read) { showDetails(std::move(read)); });
}

void EntryPanel::showDetails(std::optional<EntryDetails> details)
{
    m_shown = std::move(details);
    m_card->setVisible(m_shown.has_value());
    m_lines->refresh();
    if (!m_shown)
        return;
    const ListedEntry& entry = m_shown->entry;
    const Voucher& audit = m_shown->audit;
    m_card->setTitle(tr("Entry %1 · %2").arg(QString::number(entry.id.value), formatDate(entry.date)));
    m_facts->setDetails(
        {{entry.sourceTitle, entry.record.words},
         {tr("Amount"), formatTotals(entry.debits()), TextRole::Strong},
         {tr("Reversed"), m_shown->reversedBy ? tr("By entry %1").arg(m_shown->reversedBy.value) : QString()},
         {tr("Recorded"), audit.id == 0 ? tr("No audit entry vouches for it. Check the book.")
                                        : tr("%1 by %2").arg(formatDateTime(audit.time), audit.operatorName)}});
    m_record->setHidden(entry.record.page.isEmpty());
    m_record->setEnabled(true);
    m_reverse->setVisible(m_shown->isManual);
    m_reverse->setEnabled(m_shown->canBeReversed());
    m_audit->setEnabled(audit.id != 0);
    m_trace->setEnabled(audit.id != 0);
}

void EntryPanel::reverse()
{
    const ListedEntry& entry = m_shown->entry;
    askToReverse(m_page, formatTotals(entry.debits()), entry.record.words,
                 [&page = m_page, id = entry.id](const QString& reason) {
                     return page.services().manualEntries.reverse(id, reason);
                 });
}

} // namespace diwan
