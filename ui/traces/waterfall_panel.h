// The hops of one trace as a waterfall, with the words for the selected one, and the trace's log lines.
#pragma once

#include "services/monitoring/traces/waterfall.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

struct FoundTrace;

class WaterfallPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::WaterfallPanel)

public:
    explicit WaterfallPanel(Caller& caller);

    void showTrace(const FoundTrace& found);
    void clear();

private:
    [[nodiscard]] TableSpec<Hop> hopSpec() const;
    [[nodiscard]] TableSpec<TraceLine> lineSpec() const;
    QWidget* makeLegend();
    void explain(const Hop* hop);

    std::optional<Waterfall> m_waterfall;
    PagedTable<Hop>* m_hops;
    PagedTable<TraceLine>* m_lines;
    Label* m_scale = new Label({}, TextRole::Caption);
    Label* m_explanation = new Label({}, TextRole::Muted);
    QWidget* m_legend;
};

/// Lowers a table's rows, for a dialog that has several tables to show.
void makeRowsCompact(TablePanel& table);
/// Fixes its height at that of its heading and so many rows.
void fitToRows(TablePanel& table, qsizetype rows);

} // namespace diwan
