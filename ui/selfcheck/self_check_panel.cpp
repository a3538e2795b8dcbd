#include "ui/selfcheck/self_check_panel.h"

#include "models/formats/formats.h"
#include "services/monitoring/selfcheck/self_check.h"
#include "ui/widgets/card.h"
#include "ui/widgets/scroll_pane.h"

#include <QGridLayout>

namespace diwan {

SelfCheckPanel::SelfCheckPanel(DeskPage& page)
    : m_page(page)
    , m_again(makeButton({"selfCheckAgain", tr("Check again"), Icon::Refresh, [this] { check(); }}))
{
    setObjectName("selfCheck");
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(space::small + space::tight);
    grid->setVerticalSpacing(space::small + space::tight);
    grid->setColumnStretch(1, 2);
    grid->setColumnStretch(2, 5);
    for (int index = 0; index < std::ssize(codes<ConcurrencyRule>); ++index) {
        const auto rule = static_cast<ConcurrencyRule>(index);
        const Row row{new IconView(Icon::None, 18), (new Label(titleOf(rule), TextRole::Strong))->wrapped(),
                      (new Label({}, TextRole::Muted))->selectable()};
        row.evidence->setObjectName(codeOf(rule) + "Evidence");
        grid->addWidget(row.sign, index, 0, Qt::AlignTop);
        for (Label* label : {row.title, row.evidence}) {
            label->setAlignment(Qt::AlignLeading | Qt::AlignTop);
            grid->addWidget(label, index, label == row.title ? 1 : 2);
        }
        m_rows += row;
    }
    grid->setRowStretch(int(m_rows.size()), 1);
    auto* card = new Card;
    card->body().addWidget(makeScrollPane(grid));

    QHBoxLayout* top = makeRow({m_verdict, m_again});
    top->setStretchFactor(m_verdict, 1);
    QVBoxLayout* column = makeColumn({card}, space::small + space::tight);
    column->insertLayout(0, top);
    column->setStretchFactor(card, 1);
    setLayout(column);
}

void SelfCheckPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    check();
}

void SelfCheckPanel::check()
{
    if (m_checking.isPending())
        return;
    m_verdict->setStatus(tr("Checking…"), Tone::Info);
    m_page.desk().monitor.latest(m_checking, this, m_page.services().selfCheck.run(),
                                 std::bind_front(&SelfCheckPanel::display, this), [this](const Error& error) {
                                     m_verdict->setStatus(tr("The check could not be made"), Tone::Warning);
                                     m_page.banner().showError(error);
                                 });
}

void SelfCheckPanel::display(const SelfCheckReport& report)
{
    for (const auto& [rule, holds, evidence] : report.results) {
        const Row& row = m_rows.at(static_cast<int>(rule));
        const Tone tone = holds ? Tone::Success : Tone::Error;
        row.sign->setIcon(iconFor(tone), tone);
        row.title->setTone(holds ? Tone::Neutral : tone);
        row.evidence->setText(holds ? evidence : tr("Broken: %1").arg(evidence));
    }
    const QString rules = formatCount(report.results.size());
    const QString time = formatTime(report.at);
    if (const qsizetype broken = report.broken().size(); broken > 0)
        m_verdict->setStatus(tr("Rules broken at %1: %2 of %3").arg(time, formatCount(broken), rules), Tone::Error);
    else
        m_verdict->setStatus(tr("All %1 rules that keep Diwan responsive held at %2").arg(rules, time), Tone::Success);
}

} // namespace diwan
