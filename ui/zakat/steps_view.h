// The working of a figure: a line for each step, with its amount against the far edge.
#pragma once

#include "models/zakat/steps.h"

#include <QCoreApplication>
#include <QWidget>

class QGridLayout;

namespace diwan {

/// It scrolls by itself.
class StepsView final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::StepsView)

public:
    explicit StepsView(const QString& name);

    void setSteps(QList<WorkingStep> steps);

private:
    QGridLayout* m_grid;
};

} // namespace diwan
