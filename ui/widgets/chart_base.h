// What every chart has: a place in the tab order, and its numbers as a table for those who cannot see or hover over it.
#pragma once

#include "ui/widgets/chart_series.h"

#include <QCoreApplication>
#include <QWidget>

namespace diwan {

class ChartCanvas;

class ChartBase : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ChartBase)

protected:
    struct Numbers {
        QString heading; ///< Of the first column. Each other is a series.
        QList<QStringList> rows;
    };

    ChartBase(const QString& name, const QString& accessibleName, QWidget* parent);

    void setCanvas(ChartCanvas* canvas);
    [[nodiscard]] ChartCanvas& canvas() const { return *m_canvas; }
    /// Fills in the texts that a chart's options leave out.
    static void defaultToCounts(ValueText& axisText, ValueText& hoverText);

    [[nodiscard]] virtual Numbers numbers() const = 0;
    virtual void redraw() = 0;

    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showNumbers();

    ChartCanvas* m_canvas = nullptr;
};

} // namespace diwan
