#include "ui/zakat/steps_view.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"
#include "ui/widgets/scroll_pane.h"

#include <QGridLayout>

namespace diwan {

StepsView::StepsView(const QString& name)
    : m_grid(new QGridLayout)
{
    setObjectName(name);
    m_grid->setContentsMargins(isRightToLeft() ? space::small : 0, 0, isRightToLeft() ? 0 : space::small, 0);
    m_grid->setHorizontalSpacing(space::medium);
    m_grid->setVerticalSpacing(space::small);
    m_grid->setColumnStretch(0, 1);
    QVBoxLayout* column = makeColumn({nullptr});
    column->insertLayout(0, m_grid);
    setLayout(makeColumn({makeScrollPane(column)}));
}

void StepsView::setSteps(QList<WorkingStep> steps)
{
    constexpr qsizetype keptAtEachEnd = 100;
    if (const qsizetype hidden = steps.size() - (2 * keptAtEachEnd); hidden > 1) {
        steps.remove(keptAtEachEnd, hidden - 1);
        steps[keptAtEachEnd] = {tr("%Ln more steps", nullptr, forPlural(hidden)), tr("The PDF has them all.")};
    }
    qDeleteAll(m_grid->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    int row = 0;
    for (const WorkingStep& step : std::as_const(steps)) {
        const TextRole role = step.isTotal ? TextRole::Strong : TextRole::Body;
        auto* words = new QWidget;
        QVBoxLayout* lines = makeColumn({new Label(step.title, role)}, 0);
        if (!step.detail.isEmpty())
            lines->addWidget((new Label(step.detail, TextRole::Caption))->selectable());
        words->setLayout(lines);
        auto* figure = new Label(step.figure, role);
        figure->setMinimumWidth(figure->sizeHint().width());
        m_grid->addWidget(words, row, 0);
        m_grid->addWidget(figure, row++, 1, Qt::AlignTop | Qt::AlignRight | Qt::AlignAbsolute);
    }
}

} // namespace diwan
