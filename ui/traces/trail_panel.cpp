#include "ui/traces/trail_panel.h"

#include "models/formats/formats.h"
#include "services/monitoring/traces/trace_words.h"
#include "ui/desk/desk_words.h"
#include "ui/traces/waterfall_panel.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"

namespace diwan {

Cell auditOutcomeCell(AuditOutcome outcome)
{
    const std::array<Cell, codes<AuditOutcome>.size()> cells{{{TrailPanel::tr("Success"), Tone::Success},
                                                              {TrailPanel::tr("Denied"), Tone::Warning},
                                                              {TrailPanel::tr("Error"), Tone::Error}}};
    return cells.at(static_cast<size_t>(outcome));
}

TrailPanel::TrailPanel(Caller& caller, const Go& go)
    : m_record(new Card)
    , m_details(new DetailsGrid("trailDetails"))
    , m_showRecord(makeButton({"showRecord", tr("Show"), Icon::Forward,
                               [this, go] {
                                   if (m_trail.receipts.isEmpty())
                                       go("contracts", {{"contract", m_trail.contract}});
                                   else
                                       go("donations", {{"search", m_trail.receipts.first().number}});
                               }},
                              ButtonKind::Quiet))
    , m_journal(new PagedTable(caller, journalSpec()))
    , m_showEntries(makeButton({"showEntries", tr("Show in the log"), Icon::Forward,
                                [this, go] { go("audit", {{"search", m_trail.trace}}); }},
                               ButtonKind::Quiet))
    , m_entries(new PagedTable(caller, entrySpec()))
{
    setObjectName("trailPanel");
    m_record->setObjectName("trailRecord");
    m_journalTitle->setObjectName("journalTitle");
    m_record->addToHeader(m_showRecord);
    m_record->body().addWidget(m_details);
    // Columns are remembered under the model's name, and the Ledger page has a journalTable too.
    m_journal->model().setObjectName("trailJournal");
    makeRowsCompact(*m_journal);

    QVBoxLayout* column = makeColumn({m_record, m_journalTitle, m_journal});
    column->addLayout(makeRow({m_entriesTitle, nullptr, m_showEntries}));
    column->addWidget(m_entries, 1);
    setLayout(column);
    setFixedWidth(13 * space::control);
    showTrail({});
}

TableSpec<JournalLine> TrailPanel::journalSpec() const
{
    using Row = const JournalLine&;
    // The title gives the currency of a single entry.
    const auto amount = [this](const Money& sum) {
        if (!sum.isPositive())
            return QString();
        return m_trail.postings.size() == 1 ? formatAmount(sum) : formatMoney(sum);
    };
    return {.name = "journalTable",
            .accessibleName = tr("Journal lines"),
            .columns = {{tr("Account"), &JournalLine::account, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Debit"), [amount](Row row) { return amount(row.amount); }, {}, CellKind::Amount},
                        {tr("Credit"), [amount](Row row) { return amount(-row.amount); }, {}, CellKind::Amount}},
            .rows = [this] { return m_journalLines; }};
}

TableSpec<TrailEntry> TrailPanel::entrySpec() const
{
    using Row = const TrailEntry&;
    const auto what = [](Row row) {
        return row.message.isEmpty() ? TraceWords::operation(row.operation) : row.message;
    };
    return {.name = "trailEntries",
            .accessibleName = tr("Audit entries"),
            .columns = {{tr("Entry"), [](Row row) { return QString::number(row.id); }, {}, CellKind::Amount},
                        {tr("What"), what, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Outcome"), [](Row row) { return auditOutcomeCell(row.outcome); }, {}, CellKind::Status}},
            .rows = [this] { return m_trail.entries; }};
}

void TrailPanel::showTrail(const BookTrail& trail)
{
    m_trail = trail;
    showRecord();
    showJournal();
    m_entriesTitle->setText(
        trail.entryCount > trail.entries.size()
            ? tr("%1 of %2 audit entries").arg(formatCount(trail.entries.size()), formatCount(trail.entryCount))
            : tr("Audit entries"));
    m_showEntries->setEnabled(!trail.entries.isEmpty());
    m_entries->setEmptyMessage(trail.trace.isEmpty() ? EmptyMessage{Icon::Search, tr("Reading the book…")}
                                                     : EmptyMessage{Icon::Audit, tr("No audit entry"),
                                                                    tr("This call has recorded nothing in the book.")});
    m_entries->refresh();
}

void TrailPanel::showRecord()
{
    m_record->setVisible(!m_trail.receipts.isEmpty() || !m_trail.contract.isEmpty());
    m_showRecord->setVisible(m_trail.receipts.size() <= 1);
    m_details->setVisible(!m_trail.receipts.isEmpty());
    if (m_trail.receipts.isEmpty()) {
        m_record->setTitle(tr("Contract %1").arg(m_trail.contract));
    } else if (m_trail.receipts.size() == 1) {
        const TrailReceipt& receipt = m_trail.receipts.first();
        m_record->setTitle(tr("Receipt %1").arg(receipt.number));
        m_details->setDetails({{tr("Amount"), formatMoney(receipt.amount), TextRole::Strong},
                               {tr("Fund"), receipt.fundTitle},
                               {tr("Paid by"), titleOf(receipt.method)}});
    } else {
        QList<Detail> receipts;
        for (const TrailReceipt& receipt : std::as_const(m_trail.receipts))
            receipts += Detail{receipt.number, formatMoney(receipt.amount)};
        m_record->setTitle(m_trail.hasMoreRecords ? tr("The first of its receipts") : tr("Receipts"));
        m_details->setDetails(receipts);
    }
}

void TrailPanel::showJournal()
{
    constexpr qsizetype mostLinesInView = 6;
    m_journalLines.clear();
    for (const TrailPosting& posting : std::as_const(m_trail.postings))
        m_journalLines += posting.lines;
    m_journalTitle->setVisible(!m_journalLines.isEmpty());
    m_journal->setVisible(!m_journalLines.isEmpty());
    if (m_journalLines.isEmpty())
        return;
    const TrailPosting& first = m_trail.postings.first();
    m_journalTitle->setText(m_trail.postings.size() == 1 ? tr("Journal entry %1 of %2, in %3")
                                                               .arg(QString::number(first.id), formatDate(first.date),
                                                                    m_journalLines.first().amount.currency().code())
                                                         : tr("Their journal entries"));
    fitToRows(*m_journal, std::min(m_journalLines.size(), m_trail.postings.size() == 1 ? mostLinesInView : 4));
    m_journal->refresh();
}

} // namespace diwan
