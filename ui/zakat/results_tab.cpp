#include "ui/zakat/results_tab.h"

#include "models/formats/formats.h"
#include "services/zakat/account_records.h"
#include "services/zakat/run_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"
#include "ui/zakat/working_dialog.h"

namespace diwan {

namespace {

Task<Page<ListedResult>> resultsPage(RunService* runs, RunId run, ResultFilter filter, PageRequest page)
{
    if (!run)
        co_return Page<ListedResult>();
    co_return (co_await runs->results(run, std::move(filter), std::move(page))).page;
}

Task<std::optional<ZakatRun>> runOrLatest(RunService* runs, RunId run)
{
    if (!run)
        co_return co_await runs->latest();
    co_return co_await runs->find(run);
}

} // namespace

ResultsTab::ResultsTab(DeskPage& page)
    : DeskTab(page, "resultsTab")
    , m_search(new SearchField("resultSearch", tr("Holder or id"), [this](const QString&) { reload(); }))
    , m_show(makeFilter("resultFilter", tr("Results shown"), filters(), [this](const QString&) { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    m_caption->setObjectName("runCaption");
    const auto explain = [this, &page](const ListedResult& row) {
        WorkingDialog::openOfRun(page, m_shown, row.identity);
    };
    m_table->onActivated(explain);
    layOut({m_search, m_show, nullptr, m_caption, RowButtons(m_table).add("showWorking", tr("Show working…"), explain)},
           {{m_table, 1}});
    reload();
}

QList<Choice> ResultsTab::filters()
{
    QList<Choice> choices{{{}, tr("All results")}};
    for (const Verdict verdict : {Verdict::Liable, Verdict::BelowNisab, Verdict::Covered, Verdict::Exempt})
        choices += Choice{codeOf(verdict), titleOf(verdict)};
    choices << Choice{newlyLiable, tr("New since the last run")} << Choice{anyException, tr("All exceptions")};
    return choices + DeskWords::choicesOf<Concern>();
}

TableSpec<ListedResult> ResultsTab::tableSpec() const
{
    using Row = const ListedResult&;
    const auto ifValued = [](Money Assessment::* figure) {
        return [figure](Row row) {
            return row.assessment.nisab.isZero() ? QString() : formatMoney(row.assessment.*figure);
        };
    };
    const auto verdict = [](Row row) {
        QStringList concerns;
        for (const Concern concern : row.assessment.concerns.list())
            concerns += titleOf(concern);
        const QString title = titleOf(row.assessment.verdict);
        if (concerns.isEmpty() || row.assessment.verdict == Verdict::Exempt)
            return Cell(title, row.assessment.isLiable() ? Tone::Success : Tone::Neutral);
        return Cell(tr("%1 · check").arg(title), Tone::Warning, concerns.join(u'\n'));
    };
    return {
        .name = "resultTable",
        .accessibleName = tr("Results"),
        .columns = {{tr("Holder"), &ListedResult::holder, "holder", CellKind::Text, ColumnWidth::Stretch},
                    {tr("Id"), [](Row row) { return holderReference(row.identity); }},
                    {tr("Valued on"), [](Row row) { return formatDate(row.assessment.date); }, "date", CellKind::Date},
                    {tr("Wealth"), ifValued(&Assessment::base), "base", CellKind::Amount},
                    {tr("Nisab"), ifValued(&Assessment::nisab), {}, CellKind::Amount},
                    {tr("Zakat due"), [](Row row) { return formatMoney(row.assessment.due); }, "due", CellKind::Amount},
                    {tr("Verdict"), verdict, {}, CellKind::Status}},
        .key = [](Row row) { return QString::number(row.id.value); },
        .load =
            [this](const PageRequest& rows) {
                return resultsPage(&services().runs, m_shown, {m_search->query(), m_show->currentData().toString()},
                                   rows);
            }};
}

// A finished run's results never change, so they are not read again.
void ResultsTab::refresh()
{
    page().reread(m_readingRun, runOrLatest(&services().runs, m_asked), std::bind_front(&ResultsTab::showRun, this));
}

void ResultsTab::focusOn(const Focus& focus)
{
    m_asked = {focus.value("run").toLongLong()};
    m_readingRun.drop();
    m_search->search({});
    chooseValue(m_show, focus.value("show"));
    refresh();
}

void ResultsTab::showRun(const std::optional<ZakatRun>& run)
{
    m_caption->setText(run ? tr("Run %1, as of %2 · %3")
                                 .arg(QString::number(run->id.value), formatDate(run->date), titleOf(run->status))
                           : QString());
    if (const RunId id = run ? run->id : RunId(); std::exchange(m_shown, id) != id)
        reload();
}

void ResultsTab::reload()
{
    const bool isFiltered = !m_search->query().isEmpty() || m_show->currentIndex() > 0;
    const EmptyMessage none{Icon::Zakat, m_shown ? tr("This run has no results") : tr("No results yet"),
                            m_shown ? tr("No account had a balance by its date, or no year of holding had ended.")
                                    : tr("Import accounts and set a price, then run zakat.")};
    m_table->setEmptyMessage(m_shown && isFiltered ? DeskWords::noMatch() : none);
    m_table->reload();
}

} // namespace diwan
