#include "ui/traces/trace_dialog.h"

#include "models/formats/formats.h"
#include "services/monitoring/traces/trace_words.h"
#include "services/monitoring/traces/traces.h"
#include "ui/traces/trail_panel.h"
#include "ui/traces/waterfall_panel.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/ticker.h"

#include <QClipboard>
#include <QGuiApplication>

namespace diwan {

Cell traceOutcomeCell(const TraceSummary& trace)
{
    constexpr std::array tones{Tone::Info, Tone::Success, Tone::Warning, Tone::Neutral, Tone::Error, Tone::Neutral};
    if (trace.outcome == TraceOutcome::Succeeded && trace.isSlow())
        return {TraceDialog::tr("Done, slowly"), Tone::Info};
    return {TraceWords::outcome(trace.outcome), tones.at(static_cast<size_t>(trace.outcome))};
}

TraceDialog::TraceDialog(const Desk& desk, TraceQuery query, QWidget* parent)
    : QDialog(parent)
    , m_desk(desk)
    , m_query(std::move(query))
    , m_outcome(new Badge)
    , m_others(makeChoice("otherTraces", tr("Its other traces"), {}, std::bind_front(&TraceDialog::choose, this)))
    , m_waterfall(new WaterfallPanel(desk.monitor))
    , m_trail(new TrailPanel(desk.caller, [this](const QString& page, const Focus& focus) {
        accept();
        m_desk.go(page, focus);
    }))
{
    nameControl(this, "traceDialog", tr("Trace"));
    setWindowTitle(tr("Trace"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_banner->setObjectName("traceBanner");
    m_banner->setDismissible(false);

    QHBoxLayout* panels = makeRow({m_waterfall, m_trail}, space::medium);
    panels->setStretchFactor(m_waterfall, 1);
    QVBoxLayout* column = makeColumn({m_banner});
    column->insertLayout(0, makeHeader());
    column->addLayout(panels, 1);
    column->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    setLayout(column);
    resize((parent->window()->size() - QSize(space::control, space::control)).boundedTo({1'500, 960}));
    m_waterfall->setFocus();

    readTrace();
    readTrail();
    new Ticker(*this, std::chrono::milliseconds(500), [this] {
        if (m_isRunning && !m_readingTrace.isPending())
            readTrace();
    });
}

QLayout* TraceDialog::makeHeader()
{
    m_title->setObjectName("traceTitle");
    m_subtitle->setObjectName("traceSubtitle");
    m_outcome->setObjectName("traceOutcome");
    m_outcome->hide();
    m_others->hide();
    QVBoxLayout* words = makeColumn({m_subtitle}, 2);
    words->insertLayout(0, makeRow({m_title, m_outcome, nullptr}));
    QHBoxLayout* header = makeRow({m_others,
                                   makeButton({"copyTrace", tr("Copy id"), Icon::Copy,
                                               [this] { QGuiApplication::clipboard()->setText(m_query.trace); }}),
                                   makeButton({"closeTrace", tr("Close"), Icon::None, [this] { reject(); }})});
    header->insertLayout(0, words, 1);
    return header;
}

void TraceDialog::choose(const QString& trace)
{
    m_query.trace = trace;
    m_summary.reset();
    m_entries.clear();
    m_isRunning = false;
    m_waterfall->clear();
    m_trail->showTrail({});
    readTrace();
    readTrail();
}

// Apart from the book, and on the monitor's executor: the call may be one that the book's executors are stuck behind.
void TraceDialog::readTrace()
{
    if (m_query.trace.isEmpty())
        return;
    m_desk.monitor.latest(m_readingTrace, this, m_desk.services.traces.find(m_query.trace),
                          std::bind_front(&TraceDialog::showTrace, this), [this](const Error& error) {
                              m_isRunning = false;
                              m_waterfall->showTrace({.whyNotKept = error.summary()});
                          });
}

void TraceDialog::readTrail()
{
    m_desk.caller.latest(m_readingTrail, this, m_desk.services.traces.trail(m_query),
                         std::bind_front(&TraceDialog::showTrail, this),
                         [this](const Error& error) { m_banner->showError(error); });
}

void TraceDialog::showTrace(const FoundTrace& found)
{
    const bool wasRunning = std::exchange(m_isRunning, found.isInProgress);
    m_summary = found.waterfall ? std::optional(found.waterfall->summary) : std::nullopt;
    m_waterfall->showTrace(found);
    showHeading();
    if (wasRunning && (!m_isRunning || !m_readingTrail.isPending()))
        readTrail();
}

void TraceDialog::showTrail(const BookTrail& trail)
{
    if (std::exchange(m_query.trace, trail.trace).isEmpty())
        readTrace();
    m_entries = trail.entries;
    m_trail->showTrail(trail);

    QList<Choice> choices;
    for (const TrailLink& link : trail.links) {
        const QString call =
            link.operation.isEmpty() ? TraceWords::operation("gateway.charge") : TraceWords::operation(link.operation);
        const QString words = link.outcome == AuditOutcome::Success ? tr("%1, %2") : tr("%1, %2: not completed");
        choices += Choice{link.trace, words.arg(call, formatDateTime(link.time))};
    }
    offerChoices(m_others, choices);
    const QSignalBlocker quiet(m_others);
    chooseValue(m_others, trail.trace);
    m_others->setVisible(choices.size() > 1);
    showHeading();
}

void TraceDialog::showHeading()
{
    QStringList facts;
    if (m_summary) {
        const Cell outcome = traceOutcomeCell(*m_summary);
        m_outcome->setStatus(outcome.text, outcome.tone);
        m_title->setText(TraceWords::operation(m_summary->operation));
        const QString took = m_summary->outcome == TraceOutcome::Running ? tr("%1 so far") : tr("answered in %1");
        facts = {formatDateTime(m_summary->began), m_summary->operatorName,
                 took.arg(TraceWords::time(m_summary->took))};
    } else if (!m_entries.isEmpty()) {
        m_title->setText(TraceWords::operation(m_entries.first().operation));
        facts = {formatDateTime(m_entries.first().time), m_entries.first().operatorName};
    }
    m_outcome->setVisible(m_summary.has_value());
    m_subtitle->setText((facts << tr("trace %1").arg(m_query.trace)).join(u" · "));

    // The audit log has the words of a refusal, which a trace leaves out.
    const auto complaint =
        std::ranges::find_if(m_entries, [](const TrailEntry& entry) { return !entry.message.isEmpty(); });
    QString problem = m_summary ? m_summary->problem : QString();
    if (complaint != m_entries.end() && (!m_summary || m_summary->outcome == TraceOutcome::Refused))
        problem = complaint->message;
    if (problem.isEmpty())
        m_banner->hide();
    else
        m_banner->showMessage(m_summary && m_summary->outcome == TraceOutcome::Failed ? Tone::Error : Tone::Warning,
                              problem);
}

} // namespace diwan
