#include "ui/zakat/runs_tab.h"

#include "models/formats/formats.h"
#include "services/zakat/account_service.h"
#include "services/zakat/run_service.h"
#include "ui/zakat/review_panel.h"
#include "ui/zakat/run_forms.h"

namespace diwan {

RunsTab::RunsTab(DeskPage& page, Action run, Action importAccounts)
    : DeskTab(page, "runsTab")
    , m_run(std::move(run))
    , m_importAccounts(std::move(importAccounts))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_panel(new ReviewPanel(std::bind_front(&RunsTab::showResults, this)))
    , m_results(makeButton({"openRun", tr("Show results"), Icon::Forward, [this] { showResults({}); }}))
    , m_statements(makeButton({"runStatements", tr("Statements…"), Icon::None,
                               [this, &page] { RunForms::makeStatements(page, m_review->run.id); }}))
    , m_discard(makeButton(
          {"discardRun", tr("Discard…"), Icon::None, [this, &page] { RunForms::discard(page, m_review->run); }}))
    , m_approve(makeButton(
          {"approveRun", tr("Approve…"), Icon::Check, [this, &page] { RunForms::approve(page, *m_review); }}))
{
    m_run.name = "firstRun";
    m_importAccounts.name = "firstImport";
    m_table->sortBy("run", Qt::DescendingOrder);
    m_table->selectFirstRowByDefault();
    m_table->onCurrent(std::bind_front(&RunsTab::readReview, this));
    m_table->onActivated([this](const ZakatRun&) { showResults({}); });
    layOut({m_results, nullptr, m_statements, m_discard, m_approve}, {{m_table, 1}, {m_panel, 2}});
    readReview(nullptr);
}

TableSpec<ZakatRun> RunsTab::tableSpec() const
{
    using Row = const ZakatRun&;
    const auto status = [](Row row) {
        using enum Tone;
        constexpr std::array tones{Info, Info, Success, Neutral, Warning, Error, Warning, Neutral};
        return Cell(titleOf(row.status), tones.at(size_t(row.status)));
    };
    return {.name = "runTable",
            .accessibleName = tr("Runs"),
            .columns = {{tr("Run"), [](Row row) { return QString::number(row.id.value); }, "run", CellKind::Amount},
                        {tr("As of"), [](Row row) { return formatDate(row.date); }, "date", CellKind::Date,
                         ColumnWidth::Stretch},
                        {tr("Status"), status, {}, CellKind::Status}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .load = [this](const PageRequest& rows) { return services().runs.runs(rows); }};
}

void RunsTab::refresh()
{
    page().reread(m_countingAccounts, services().accounts.list({}, {.limit = 0}),
                  [this](const Page<ListedAccount>& accounts) {
                      m_table->setEmptyMessage({Icon::Zakat, tr("No runs yet"), tr("A run assesses every account."),
                                                accounts.total > 0 ? m_run : m_importAccounts});
                  });
    m_table->refresh();
}

void RunsTab::focusOn(const Focus& focus)
{
    if (focus.contains("run"))
        m_table->select(focus.value("run"));
}

void RunsTab::readReview(const ZakatRun* run)
{
    const RunId chosen = run ? run->id : RunId();
    if (std::exchange(m_chosen, chosen) != chosen || !run || !run->isFinished()) {
        m_reading.drop();
        showReview({});
    }
    if (!run)
        return m_panel->showOnly(tr("Review"),
                                 tr("Import accounts, set a price, and run zakat. The draft is then reviewed here."));
    const QString title = tr("Run %1").arg(run->id.value);
    if (run->status == RunStatus::Running)
        return m_panel->showOnly(title, tr("It is under way. Its progress is at the foot of the window."));
    if (!run->isFinished())
        return m_panel->showOnly(
            title, tr("It did not finish, and has no results. The Jobs page says why, and can resume it."));
    if (!m_review)
        m_panel->showOnly(title, tr("Adding up…"));
    // Only a draft's review can change, by becoming outdated.
    if (!m_review || m_review->run.status == RunStatus::Draft)
        page().reread(m_reading, services().runs.review(run->id),
                      [this](const RunReview& review) { showReview(review); });
}

void RunsTab::showReview(std::optional<RunReview> review)
{
    m_review = std::move(review);
    const auto is = [this](RunStatus status) { return m_review && m_review->run.status == status; };
    m_results->setEnabled(m_review.has_value());
    m_statements->setEnabled(is(RunStatus::Approved) && m_review->run.liable > 0);
    m_discard->setEnabled(is(RunStatus::Draft));
    m_approve->setEnabled(is(RunStatus::Draft));
    if (m_review)
        m_panel->showReview(*m_review);
}

void RunsTab::showResults(const QString& filter)
{
    if (m_review)
        page().focusOn({{"tab", "results"}, {"run", QString::number(m_review->run.id.value)}, {"show", filter}});
}

} // namespace diwan
