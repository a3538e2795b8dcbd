#include "ui/executors/executors_panel.h"

#include "models/formats/formats.h"
#include "ui/alerts/alert_words.h"
#include "ui/executors/chart_export.h"
#include "ui/executors/marker_lane.h"
#include "ui/widgets/path_picker.h"

#include <QDir>
#include <QGuiApplication>
#include <QMenu>
#include <QToolTip>

namespace diwan {

namespace {

QPushButton* makeChartMenuButton(const QString& name, const QString& text, const QList<Action>& actions)
{
    QPushButton* button = makeButton({name, text, Icon::Down});
    QMenu& menu = addMenuTo(*button);
    for (const Action& action : actions)
        addMenuAction(menu, action);
    return button;
}

} // namespace

ExecutorsPanel::ExecutorsPanel(Links links)
    : m_links(std::move(links))
    , m_cursor(std::make_shared<ChartCursor>())
    , m_charts(new ExecutorCharts(m_links.sampler.statuses(), m_cursor, m_links.changeLimits))
    , m_ticker(*this, std::chrono::seconds(1), [this] { tick(); })
{
    setObjectName("executorCharts");
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeControls());
    column->addLayout(makeTimeline());
    column->addWidget(m_charts, 1);
    setLayout(column);
}

QLayout* ExecutorsPanel::makeControls()
{
    const QStringList texts{tr("1 minute"), tr("5 minutes"), tr("15 minutes"), tr("1 hour"),
                            tr("6 hours"),  tr("12 hours"),  tr("24 hours"),   tr("7 days")};
    QList<Choice> ranges;
    for (const int minutes : TimeWindow::rangesInMinutes)
        ranges += Choice{QString::number(minutes), texts.at(ranges.size())};
    m_range = makeFilter("range", tr("Time range"), ranges, [this](const QString& minutes) {
        moveWindow([&] { m_window.setMinutes(minutes.toInt(), now()); });
    });
    const auto togglePause = [this] {
        moveWindow([this] { m_window.standAt(m_window.isLive() ? now() : QDateTime()); });
    };
    m_pause = makeButton({"pause", tr("Pause"), Icon::Pause, togglePause});

    QPushButton* goTo = makeChartMenuButton(
        "goToTime", tr("Go to"),
        {{"anHourAgo", tr("An hour ago"), {}, [this] { showMoment(now().addSecs(-3'600)); }},
         {"lastNight", tr("Last night"), {}, [this] { moveWindow([this] { m_window.showLastNight(now()); }); }},
         {"yesterday", tr("Yesterday"), {}, [this] { moveWindow([this] { m_window.showYesterday(now()); }); }}});
    QPushButton* save = makeChartMenuButton(
        "export", tr("Export"),
        {{"exportPng", tr("The charts, as a picture (PNG)…"), {}, [this] { chooseFile(ExportFormat::Png); }},
         {"exportCsv", tr("The figures, for a spreadsheet (CSV)…"), {}, [this] { chooseFile(ExportFormat::Csv); }}});

    m_verdict->setObjectName("verdict");
    m_verdict->setDismissible(false);
    QHBoxLayout* row = makeRow({m_verdict, m_range, goTo, m_pause, save});
    row->setStretchFactor(m_verdict, 1);
    return row;
}

QLayout* ExecutorsPanel::makeTimeline()
{
    const auto scroll = [this](int halves) { moveWindow([&] { m_window.scroll(halves, now()); }); };
    const auto zoom = [this](bool isInward, const QDateTime& centre) {
        moveWindow([&] { m_window.zoom(isInward, centre, now()); });
    };
    const auto open = [this](const Marker& marker) {
        if (!m_links.openMarker(marker))
            showMoment(marker.at);
    };
    m_lane = new MarkerLane(m_cursor, {open, scroll, zoom});

    // Time runs from left to right in every language, so these two neither turn round nor change places.
    const bool isMirrored = QGuiApplication::isRightToLeft();
    QPushButton* earlier = makeIconButton(
        {"earlier", tr("Earlier"), isMirrored ? Icon::Forward : Icon::Back, std::bind_front(scroll, -1)});
    m_later =
        makeIconButton({"later", tr("Later"), isMirrored ? Icon::Back : Icon::Forward, std::bind_front(scroll, 1)});
    m_later->setEnabled(false);

    QPushButton* guide = makeIconButton({"chartGuide", tr("Reading the charts"), Icon::Info});
    guide->setToolTip(plainToolTip(ExecutorWords::guide()));
    connect(guide, &QPushButton::clicked, guide,
            [guide] { QToolTip::showText(guide->mapToGlobal(guide->rect().center()), guide->toolTip(), guide); });

    QHBoxLayout* row =
        makeRow({isMirrored ? m_later : earlier, m_lane, isMirrored ? earlier : m_later, guide}, space::tight);
    row->setStretchFactor(m_lane, 1);
    return row;
}

QDateTime ExecutorsPanel::now() const
{
    return m_links.sampler.clock().wallTime();
}

void ExecutorsPanel::showMoment(const QDateTime& moment)
{
    moveWindow([&] { m_window.centreOn(moment, now()); });
}

void ExecutorsPanel::goLive()
{
    moveWindow([this] { m_window.goLive(); });
}

void ExecutorsPanel::moveWindow(const std::function<void()>& move)
{
    move();
    const QSignalBlocker quiet(m_range);
    chooseValue(m_range, QString::number(m_window.minutes()));
    m_pause->setText(m_window.isLive() ? tr("Pause") : tr("Go live"));
    m_pause->setAccessibleName(m_pause->text());
    m_pause->setIcon(themedIcon(m_window.isLive() ? Icon::Pause : Icon::Play));
    m_later->setEnabled(!m_window.isLive());
    m_cursor->restAt(m_window.focusMs());
    refresh();
}

void ExecutorsPanel::refresh()
{
    m_reading.drop();
    m_ticksToRead = 0;
    if (isVisible())
        tick();
}

void ExecutorsPanel::hideEvent(QHideEvent*)
{
    m_ticksToRead = 0;
}

// A range in the past is read once. The verdict and the limits are always those of the present.
void ExecutorsPanel::tick()
{
    showStatuses();
    if (m_ticksToRead > 0 && m_window.isLive())
        --m_ticksToRead;
    if (m_ticksToRead == 0 && !m_reading.isPending())
        read();
}

void ExecutorsPanel::showStatuses()
{
    std::vector<ExecutorStatus> statuses = m_links.sampler.statuses();
    ExecutorVerdict verdict = ExecutorWords::verdict(statuses);
    // Good news of the executors must not stand beside an alert as if all were well.
    if (const QList<Alert> alerts = m_links.activeAlerts(); verdict.tone == Tone::Success && !alerts.isEmpty())
        verdict = {AlertWords::tone(alerts.first()), alerts.first().headline, tr("The Alerts tab says more.")};
    QString text = tr("%1. %2").arg(verdict.headline, verdict.advice);
    if (!m_window.isLive()) {
        text = tr("The charts show the past. Now: %1")
                   .arg(verdict.tone == Tone::Success ? tr("%1.").arg(verdict.headline) : text);
    }
    if (text != m_verdict->text())
        m_verdict->showMessage(verdict.tone == Tone::Success && !m_window.isLive() ? Tone::Info : verdict.tone, text);
    m_charts->showStatuses(std::move(statuses), m_window.isLive());
}

void ExecutorsPanel::read()
{
    m_ticksToRead = m_window.minutes() == 1 ? 1 : m_window.minutes() <= 15 ? 2 : 5;
    const QDateTime present = now();
    const auto show = [this, isLive = m_window.isLive(), today = present.toLocalTime().date()](HistoryRange range) {
        m_charts->showTrend({std::move(range), isLive, today});
        m_lane->display(m_charts->trend().range(), m_charts->trend().showsDay());
    };
    m_links.monitor.latest(m_reading, this, m_links.history.read({m_window.from(present), m_window.to(present)}), show,
                           [this](const Error& error) { m_links.news.showError(error); });
}

void ExecutorsPanel::chooseFile(ExportFormat format)
{
    const bool isPicture = format == ExportFormat::Png;
    const QString name =
        QString("diwan-executors-%1.%2").arg(formatForFileName(m_window.to(now())), isPicture ? u"png" : u"csv");
    pickPath(*this,
             {PathKind::NewFile, tr("Export"), name, isPicture ? tr("Pictures (*.png)") : tr("CSV files (*.csv)")},
             std::bind_front(&ExecutorsPanel::exportTo, this, format));
}

void ExecutorsPanel::exportTo(ExportFormat format, const QString& path)
{
    constexpr int mostExportedSteps = 2'000;
    const QDateTime present = now();
    const QDateTime from = m_window.from(present);
    const QDateTime to = m_window.to(present);
    const QString caption = tr("Diwan's executors, %1 to %2").arg(formatDateTime(from), formatDateTime(to));
    Task<> saving = format == ExportFormat::Png
                        ? savePicture(pictureOf(caption, {m_lane, m_charts}), path, m_links.bookPath)
                        : saveFigures(&m_links.history, {from, to, mostExportedSteps, 0}, m_charts->openExecutor(),
                                      path, m_links.bookPath);
    const auto onSaved = [this, path] {
        m_links.news.showMessage(Tone::Success, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
    };
    m_links.monitor.call(this, std::move(saving), onSaved,
                         [this](const Error& error) { m_links.news.showError(error); });
}

} // namespace diwan
