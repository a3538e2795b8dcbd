// Bars over named categories, stacked when there are several series. It belongs on a Card, and does no drawing while it
// is hidden.
#pragma once

#include "ui/widgets/chart_base.h"

#include <QStringList>

class QBarSet;

namespace diwan {

struct BarChartOptions {
    QList<ChartSeries> series; ///< From the bottom up. Two or more get a legend.
    QString categoryTitle; ///< Heads the first column of its numbers.
    ValueText axisText; ///< By default a compact count.
    ValueText hoverText; ///< By default a count.
    QString emptyText; ///< Shown while every value is zero.
};

class BarChart final : public ChartBase {
public:
    BarChart(const QString& name, const QString& accessibleName, BarChartOptions options, QWidget* parent = nullptr);

    /// A list for each series, with a value for each category. As many categories are labelled as have room.
    void setBars(QStringList categories, QList<QList<qint64>> values);

    /// A click anywhere in a category's column. Offer a table too, for the keyboard.
    void onBarClicked(std::function<void(qsizetype category)> callback);
    [[nodiscard]] const QList<qint64>& values(qsizetype series) const { return m_values.at(series); }

protected:
    [[nodiscard]] Numbers numbers() const override;
    void redraw() override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    BarChartOptions m_options;
    QStringList m_categories;
    QList<QList<qint64>> m_values;
    QList<QBarSet*> m_sets;
    std::function<void(qsizetype)> m_onClicked;
};

} // namespace diwan
