// What a run comes to: its totals, how wealth is spread, its exceptions, and what changed since the run before.
#pragma once

#include "services/zakat/run_review.h"
#include "ui/widgets/card.h"

#include <QCoreApplication>

namespace diwan {

class BarChart;
class DetailsGrid;

class ReviewPanel final : public Card {
    Q_DECLARE_TR_FUNCTIONS(diwan::ReviewPanel)

public:
    /// `showResults` is given the code of a ResultFilter.
    explicit ReviewPanel(std::function<void(const QString&)> showResults);

    void showReview(const RunReview& review);
    /// For no run, or one that has no results.
    void showOnly(const QString& title, const QString& reason);

private:
    void showCounts(const RunReview& review);
    void addCount(const QString& code, const QString& title, qint64 count);

    std::function<void(const QString&)> m_showResults;
    Label* m_note = new Label;
    QWidget* m_content = nullptr;
    DetailsGrid* m_totals;
    BarChart* m_chart;
    Label* m_noExceptions = new Label(tr("None"), TextRole::Muted);
    QVBoxLayout* m_counts = makeColumn({}, 0);
    std::map<QString, QPushButton*> m_countButtons;
    Label* m_changesTitle = new Label({}, TextRole::Strong);
    DetailsGrid* m_changes;
};

} // namespace diwan
