#include "ui/drills/drills_panel.h"

#include "models/formats/formats.h"
#include "services/drills/drill_words.h"
#include "services/drills/drills.h"
#include "ui/drills/drill_tone.h"
#include "ui/widgets/card.h"
#include "ui/widgets/scroll_pane.h"

#include <QGridLayout>
#include <QPushButton>

namespace diwan {

namespace {

Focus whereToWatch(DrillKind kind)
{
    switch (kind) {
    case DrillKind::RamadanRush:
        return {{"tab", "executors"}, {"executor", "io"}};
    case DrillKind::SlowGateway:
        return {{"tab", "executors"}, {"executor", "externalApi"}};
    case DrillKind::YearEndRun:
        return {{"tab", "executors"}, {"executor", "cpu"}};
    case DrillKind::StuckTask:
        return {{"tab", "executors"}, {"executor", "batch"}};
    case DrillKind::GatewayOutage:
    case DrillKind::MailOutage:
        break;
    }
    return {{"tab", "services"}};
}

} // namespace

DrillsPanel::DrillsPanel(DeskPage& page)
    : m_page(page)
    , m_onChanged(page.desk().caller.watch<DrillChanged>(page.services().events, this, [this] { refresh(); }))
{
    setObjectName("drills");
    constexpr int across = 3;
    constexpr int gap = space::small + space::tight;
    auto* grid = new QGridLayout;
    grid->setSpacing(gap);
    for (int index = 0; index < std::ssize(codes<DrillKind>); ++index) {
        grid->addWidget(makeCard(static_cast<DrillKind>(index)), index / across, index % across);
        grid->setColumnStretch(index % across, 1);
    }
    auto* about = new Label(tr("Each drill makes real trouble in this demo for up to a minute, waits for its alert to "
                               "come and go, and then checks the books. The demo's own traffic rests meanwhile."),
                            TextRole::Muted);
    QVBoxLayout* column = makeColumn({about->wrapped(), nullptr}, gap);
    column->insertLayout(1, grid);
    setLayout(makeColumn({makeScrollPane(column)}));
    refresh();
}

QWidget* DrillsPanel::makeCard(DrillKind kind)
{
    const DrillBrief brief = briefOf(kind);
    const QString name = codeOf(kind);
    const Parts parts{makeButton({name + "Start", tr("Start"), Icon::Play, [this, kind] { start(kind); }}),
                      new SignedLabel(name + "Result")};
    parts.start->setAccessibleName(tr("Start the drill “%1”").arg(brief.title));
    m_parts.insert(kind, parts);

    auto* card = new Card(brief.title);
    card->setObjectName(name);
    card->addToHeader(parts.start);
    card->body().addWidget((new Label(brief.whatHappens))->wrapped());
    card->body().addWidget((new Label(tr("Watch: %1").arg(brief.whatToWatch), TextRole::Muted))->wrapped());
    card->body().addStretch();
    card->body().addWidget(parts.result);
    return card;
}

void DrillsPanel::start(DrillKind kind)
{
    for (const Parts& parts : std::as_const(m_parts))
        parts.start->setEnabled(false);
    const Desk& desk = m_page.desk();
    desk.caller.call(
        this, desk.drills->run(kind), [](const DrillStatus&) {},
        [this](const Error& error) {
            m_page.banner().showError(error);
            refresh();
        });
    desk.go("executors", whereToWatch(kind));
}

void DrillsPanel::refresh()
{
    const Drills& drills = *m_page.desk().drills;
    const std::optional<DrillStatus> latest = drills.latest();
    for (const auto& [kind, parts] : std::as_const(m_parts).asKeyValueRange()) {
        parts.start->setEnabled(!latest || latest->hasEnded());
        const std::optional<DrillStatus> status = drills.latestOf(kind);
        parts.result->setVisible(status.has_value());
        if (status) {
            parts.result->setStatus(resultOf(*status), status->hasEnded() ? toneOf(status->stage) : Tone::Info);
            parts.result->setToolTip(plainToolTip(progressOf(*status)));
        }
    }
}

QString DrillsPanel::resultOf(const DrillStatus& status)
{
    const QString time = formatTime(status.endedAt);
    switch (status.stage) {
    case DrillStage::Passed:
        return tr("Passed at %1; the books check").arg(time);
    case DrillStage::Failed:
        return tr("Failed at %1").arg(time);
    case DrillStage::Stopped:
        return tr("Stopped at %1").arg(time);
    default:
        return tr("Under way");
    }
}

} // namespace diwan
