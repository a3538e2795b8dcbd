// One trace: its waterfall beside what it left in the book. It follows a call that is still running.
#pragma once

#include "services/monitoring/traces/book_trail.h"
#include "services/monitoring/traces/trace_summary.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/table_columns.h"

#include <QDialog>

namespace diwan {

struct FoundTrace;
class Badge;
class TrailPanel;
class WaterfallPanel;

Cell traceOutcomeCell(const TraceSummary& trace);

class TraceDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::TraceDialog)

public:
    /// It deletes itself when it is closed.
    TraceDialog(const Desk& desk, TraceQuery query, QWidget* parent);

private:
    QLayout* makeHeader();
    void choose(const QString& trace);
    void readTrace();
    void readTrail();
    void showTrace(const FoundTrace& found);
    void showTrail(const BookTrail& trail);
    void showHeading();

    const Desk& m_desk;
    TraceQuery m_query;
    std::optional<TraceSummary> m_summary;
    QList<TrailEntry> m_entries;
    bool m_isRunning = false;

    Label* m_title = new Label(tr("Trace"), TextRole::Title);
    Label* m_subtitle = new Label({}, TextRole::Muted);
    Badge* m_outcome;
    QComboBox* m_others;
    Banner* m_banner = new Banner;
    WaterfallPanel* m_waterfall;
    TrailPanel* m_trail;
    Latest m_readingTrace;
    Latest m_readingTrail;
};

} // namespace diwan
