#include "ui/traces/traces_panel.h"

#include "models/formats/formats.h"
#include "services/monitoring/traces/trace_words.h"
#include "services/monitoring/traces/traces.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/ticker.h"

namespace diwan {

TracesPanel::TracesPanel(const Desk& desk)
    : m_desk(desk)
    , m_list(makeFilter("traceFilter", tr("Traces to list"),
                        {{codeOf(TraceList::Recent), tr("Recent")},
                         {codeOf(TraceList::Slow), tr("Slow")},
                         {codeOf(TraceList::Failed), tr("Failed")},
                         {codeOf(TraceList::Running), tr("Running now")}},
                        [this](const QString&) { listChanged(); }))
    , m_open(makeButton({"openListedTrace", tr("Open trace"), Icon::Search,
                         [this] {
                             if (const TraceSummary* trace = m_table->current())
                                 openTrace(*trace);
                         }}))
    , m_table(new PagedTable(desk.monitor, tableSpec()))
{
    setObjectName("tracesPanel");
    m_open->setEnabled(false);
    m_table->onCurrent([this](const TraceSummary* trace) { m_open->setEnabled(trace != nullptr); });
    m_table->onActivated(std::bind_front(&TracesPanel::openTrace, this));
    setLayout(makeColumn({underFilters({m_list, m_hint, nullptr, m_open}, m_table)}));
    listChanged();
    // No event tells of a trace that has ended.
    new Ticker(*this, std::chrono::seconds(2), [this] { m_table->refresh(); });
}

TableSpec<TraceSummary> TracesPanel::tableSpec() const
{
    using Row = const TraceSummary&;
    const auto load = [this](const PageRequest& page) {
        return m_desk.services.traces.list(parseCode<TraceList>(m_list->currentData().toString()), page);
    };
    return {.name = "traceTable",
            .accessibleName = tr("Traces"),
            .columns = {{tr("Began"), [](Row row) { return formatDateTime(row.began); }, "time"},
                        {tr("Call"), [](Row row) { return TraceWords::operation(row.operation); }},
                        {tr("Operator"), &TraceSummary::operatorName},
                        {tr("Took"), [](Row row) { return TraceWords::time(row.took); }, "took", CellKind::Amount},
                        {tr("Outcome"), traceOutcomeCell, {}, CellKind::Status},
                        {tr("Problem"), &TraceSummary::problem, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = &TraceSummary::id,
            .load = load};
}

void TracesPanel::listChanged()
{
    const std::array hints{tr("Each call that is audited, or that went to an outside service"),
                           tr("Calls that took %1 or more to answer").arg(formatDuration(slowTraceFrom)),
                           tr("Calls in which the book or an outside service failed"),
                           tr("Calls that this console has yet to finish, the oldest first")};
    const std::array titles{tr("No traces yet"), tr("Nothing has been slow"), tr("Nothing has failed"),
                            tr("Nothing is running")};
    const auto chosen = static_cast<size_t>(m_list->currentIndex());
    m_hint->setText(hints.at(chosen));
    m_table->setEmptyMessage({chosen == 0 ? Icon::Audit : Icon::Check, titles.at(chosen),
                              tr("A trace shows each step of a call, such as a donation, and where its time went.")});
    m_table->select({});
    m_table->reload();
}

void TracesPanel::openTrace(const TraceSummary& trace)
{
    (new TraceDialog(m_desk, {.trace = trace.id}, this))->open();
}

} // namespace diwan
