#include "ui/zakat/review_panel.h"

#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/scroll_pane.h"

namespace diwan {

ReviewPanel::ReviewPanel(std::function<void(const QString&)> showResults)
    : m_showResults(std::move(showResults))
    , m_totals(new DetailsGrid("reviewTotals"))
    , m_chart(new BarChart("wealthChart", tr("Results by wealth, in multiples of the nisab"),
                           {.series = {{tr("Results")}},
                            .categoryTitle = tr("Multiples of the nisab"),
                            .emptyText = tr("No wealth was valued")}))
    , m_changes(new DetailsGrid("reviewChanges"))
{
    setObjectName("reviewPanel");
    m_note->wrapped()->setObjectName("reviewNote");
    m_chart->setFixedHeight(4 * space::control);
    QVBoxLayout* spread =
        makeColumn({new Label(tr("Wealth, in multiples of the nisab"), TextRole::Strong), m_chart}, space::tight);
    QVBoxLayout* exceptions = makeColumn({new Label(tr("Exceptions"), TextRole::Strong), m_noExceptions}, space::tight);
    exceptions->addLayout(m_counts);
    exceptions->addStretch(1);
    QHBoxLayout* middle = makeRow({}, space::medium);
    middle->addLayout(spread, 3);
    middle->addLayout(exceptions, 2);
    QVBoxLayout* column = makeColumn({m_totals, m_changesTitle, m_changes, nullptr}, space::small + space::tight);
    column->insertLayout(1, middle);
    m_content = makeScrollPane(column);
    body().addWidget(m_note);
    body().addWidget(m_content, 1);
    body().addStretch();
}

void ReviewPanel::showOnly(const QString& title, const QString& reason)
{
    setTitle(title);
    m_note->setText(reason);
    m_note->setTone(Tone::Neutral);
    m_note->show();
    m_content->hide();
}

void ReviewPanel::showReview(const RunReview& review)
{
    const ZakatRun& run = review.run;
    setTitle(tr("Run %1, as of %2").arg(run.id.value).arg(formatDate(run.date)));
    m_note->setText(review.warnings.join(u'\n'));
    m_note->setTone(Tone::Warning);
    m_note->setHidden(review.warnings.isEmpty());
    m_content->show();

    QStringList holders{tr("%1 of %2 owe zakat").arg(formatCount(run.liable), formatCount(run.assessed))};
    for (const Verdict verdict : {Verdict::Covered, Verdict::Exempt, Verdict::Waiting}) {
        if (const qint64 count = review.verdicts.at(size_t(verdict)); count > 0)
            holders += tr("%1: %2").arg(titleOf(verdict), formatCount(count));
    }
    m_totals->setDetails({{tr("Zakat due"), DeskWords::wrappingTotals(run.due), TextRole::Strong},
                          {tr("Holders"), holders.join(" · ")},
                          {tr("Policy"), tr("%1: %2").arg(run.policy.reference(), describePolicy(run.policy.rules))}});
    QStringList bands;
    for (size_t band = 0; band < wealthBands.size(); ++band)
        bands += titleOfBand(band);
    m_chart->setBars(bands, {QList<qint64>(review.bands.begin(), review.bands.end())});
    showCounts(review);

    const std::optional<RunChanges>& changes = review.changes;
    m_changesTitle->setText(
        changes ? tr("Since run %1, as of %2").arg(changes->before.id.value).arg(formatDate(changes->before.date))
                : QString());
    if (!changes)
        return m_changes->setDetails({});
    m_changes->setDetails(
        {{tr("Zakat due"), DeskWords::changeInTotals(changes->due)},
         {tr("Holders"), tr("%1 owe who did not · %2 no longer do · %3 owe more · %4 owe less")
                             .arg(formatCount(changes->newlyLiable), formatCount(changes->noLongerLiable),
                                  formatCount(changes->oweMore), formatCount(changes->oweLess))},
         {tr("Policy"), changes->policy.join(u'\n')}});
}

void ReviewPanel::showCounts(const RunReview& review)
{
    for (const Concern concern : valuesOf<Concern>())
        addCount(codeOf(concern), titleOf(concern), review.concerns.at(size_t(concern)));
    m_noExceptions->setVisible(std::ranges::max(review.concerns) == 0);
}

void ReviewPanel::addCount(const QString& code, const QString& title, qint64 count)
{
    QPushButton*& button = m_countButtons[code];
    if (!button) {
        button = makeButton({code, title, Icon::Forward, [this, code] { m_showResults(code); }}, ButtonKind::Quiet);
        m_counts->addWidget(button);
    }
    button->setText(tr("%1: %2").arg(title, formatCount(count)));
    button->setVisible(count > 0);
}

} // namespace diwan
