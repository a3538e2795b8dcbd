#include "ui/zakat/zakat_tables.h"

#include "models/formats/formats.h"
#include "services/zakat/account_service.h"
#include "services/zakat/run_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/search_field.h"

#include <QTabWidget>

namespace diwan {

namespace {

Task<Page<ListedResult>> resultsPage(RunService* runs, RunId run, ResultFilter filter, PageRequest page)
{
    if (!run)
        co_return Page<ListedResult>();
    co_return (co_await runs->results(run, std::move(filter), std::move(page))).page;
}

Cell runStatusCell(const ZakatRun& run)
{
    const std::array<Cell, codes<RunStatus>.size()> cells{{{ZakatTables::tr("Running"), Tone::Info},
                                                           {ZakatTables::tr("Draft"), Tone::Success},
                                                           {ZakatTables::tr("Stopped"), Tone::Warning},
                                                           {ZakatTables::tr("Failed"), Tone::Error},
                                                           {ZakatTables::tr("Interrupted"), Tone::Warning},
                                                           {ZakatTables::tr("Abandoned")}}};
    if (run.isOutdated)
        return {ZakatTables::tr("Draft, outdated"), Tone::Warning};
    return cells.at(size_t(run.status));
}

} // namespace

ZakatTables::ZakatTables(const Desk& desk, const Actions& actions)
    : m_desk(desk)
    , m_actions(actions)
    , m_tabs(makeTabs("zakatTabs", tr("Results, accounts and runs")))
{
    m_tabs->addTab(makeResults(), tr("Results"));
    m_tabs->addTab(makeAccounts(), tr("Accounts"));
    m_tabs->addTab(makeRuns(), tr("Runs"));
    setLayout(makeColumn({m_tabs}));
    reloadResults();
    reloadAccounts();
}

QWidget* ZakatTables::makeResults()
{
    using Row = const ListedResult&;
    const auto changed = [this](const QString&) { reloadResults(); };
    m_resultSearch = new SearchField("resultSearch", tr("Holder or id"), changed);
    m_liability = makeChoice("liabilityFilter", tr("Holders"),
                             {{{}, tr("All holders")}, {"liable", tr("Those who owe")}}, changed);
    m_runCaption = new Label({}, TextRole::Muted);
    m_runCaption->setObjectName("runCaption");
    const auto verdict = [](Row row) {
        return row.assessment.isLiable() ? Cell(tr("Liable"), Tone::Success) : Cell(tr("Below nisab"));
    };
    const auto load = [this](const PageRequest& page) {
        return resultsPage(&m_desk.services.runs, m_run, {m_resultSearch->query(), m_liability->currentIndex() == 1},
                           page);
    };
    m_results = new PagedTable(
        m_desk.caller,
        TableSpec<ListedResult>{
            .name = "resultTable",
            .accessibleName = tr("Results"),
            .columns = {{tr("Holder"), &ListedResult::holder, "holder", CellKind::Text, ColumnWidth::Stretch},
                        {tr("Id"), &ListedResult::holderReference},
                        {tr("Accounts"), [](Row row) { return formatCount(row.accounts); }, {}, CellKind::Amount},
                        {tr("Wealth"), [](Row row) { return formatMoney(row.assessment.base); }, "base",
                         CellKind::Amount},
                        {tr("Nisab"), [](Row row) { return formatMoney(row.assessment.nisab); }, {}, CellKind::Amount},
                        {tr("Zakat due"), [](Row row) { return formatMoney(row.assessment.due); }, "due",
                         CellKind::Amount},
                        {tr("Verdict"), verdict, {}, CellKind::Status}},
            .key = [](Row row) { return row.holderReference + row.assessment.base.currency().code(); },
            .load = load});
    return underFilters({m_resultSearch, m_liability, nullptr, m_runCaption}, m_results);
}

QWidget* ZakatTables::makeAccounts()
{
    using Row = const ListedAccount&;
    m_accountSearch =
        new SearchField("accountSearch", tr("Account or holder"), [this](const QString&) { reloadAccounts(); });
    m_accounts = new PagedTable(
        m_desk.caller,
        TableSpec<ListedAccount>{
            .name = "accountTable",
            .accessibleName = tr("Accounts"),
            .columns = {{tr("Account"), &ListedAccount::number, "account"},
                        {tr("Holder"), &ListedAccount::holder, "holder", CellKind::Text, ColumnWidth::Stretch},
                        {tr("Balance"), [](Row row) { return formatMoney(row.balance); }, {}, CellKind::Amount},
                        {tr("As of"), [](Row row) { return formatDate(row.date); }}},
            .key = &ListedAccount::number,
            .load = [this](const PageRequest& page) {
                return m_desk.services.accounts.list(m_accountSearch->query(), page);
            }});
    QPushButton* assess = makeButton({"assess", tr("Assess today"), Icon::Zakat, [this] {
                                          if (const ListedAccount* account = m_accounts->current())
                                              m_actions.assess(account->number);
                                      }});
    assess->setEnabled(false);
    m_accounts->onCurrent([assess](const ListedAccount* account) { assess->setEnabled(account != nullptr); });
    m_accounts->onActivated([this](Row account) { m_actions.assess(account.number); });
    return underFilters({m_accountSearch, nullptr, assess}, m_accounts);
}

QWidget* ZakatTables::makeRuns()
{
    using Row = const ZakatRun&;
    const auto ifFinished = [](auto text) {
        return [text](Row row) { return row.status == RunStatus::Draft ? text(row) : QString(); };
    };
    m_runs = new PagedTable(
        m_desk.caller,
        TableSpec<ZakatRun>{
            .name = "runTable",
            .accessibleName = tr("Runs"),
            .columns =
                {{tr("Run"), [](Row row) { return QString::number(row.id.value); }, "run", CellKind::Amount},
                 {tr("As of"), [](Row row) { return formatDate(row.date); }, "date"},
                 {tr("Started"), [](Row row) { return formatDateTime(row.started); }},
                 {tr("Status"), runStatusCell, {}, CellKind::Status},
                 {tr("Assessed"), ifFinished([](Row row) { return formatCount(row.assessed); }), {}, CellKind::Amount},
                 {tr("Liable"), ifFinished([](Row row) { return formatCount(row.liable); }), {}, CellKind::Amount},
                 {tr("Zakat due"),
                  ifFinished([](Row row) { return formatTotals(row.due); }),
                  {},
                  CellKind::Text,
                  ColumnWidth::Stretch}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .load = [this](const PageRequest& page) { return m_desk.services.runs.runs(page); },
            .empty = {Icon::Zakat,
                      tr("No runs yet"),
                      tr("A run assesses every account as of one day."),
                      {"firstRunOfList", tr("Run zakat…"), Icon::Play, m_actions.run}}});
    m_runs->sortBy("run", Qt::DescendingOrder);
    const auto open = [this](Row run) {
        if (run.status != RunStatus::Draft)
            return;
        m_followsLatest = false;
        showRun(run);
        m_tabs->setCurrentIndex(0);
    };
    QPushButton* openButton = makeButton({"openRun", tr("Show results"), Icon::Forward, [this, open] {
                                              if (const ZakatRun* run = m_runs->current())
                                                  open(*run);
                                          }});
    openButton->setEnabled(false);
    m_runs->onCurrent(
        [openButton](const ZakatRun* run) { openButton->setEnabled(run && run->status == RunStatus::Draft); });
    m_runs->onActivated(open);
    return underFilters({nullptr, openButton}, m_runs);
}

// A finished run's results never change, so they are not read again.
void ZakatTables::refresh()
{
    m_accounts->refresh();
    m_runs->refresh();
}

void ZakatTables::setLatestRun(const std::optional<ZakatRun>& run)
{
    if (run && m_followsLatest && run->id != m_run)
        showRun(*run);
}

void ZakatTables::showLatestResults()
{
    m_followsLatest = true;
    m_tabs->setCurrentIndex(0);
}

void ZakatTables::showRun(const ZakatRun& run)
{
    const bool isFirst = !std::exchange(m_run, run.id);
    m_runCaption->setText(tr("Run %1, as of %2: %3 of %4 holders owe zakat")
                              .arg(QString::number(run.id.value), formatDate(run.date), formatCount(run.liable),
                                   formatCount(run.assessed)));
    if (isFirst)
        reloadResults();
    else
        m_results->refresh();
}

void ZakatTables::setHasAccounts(bool hasAccounts)
{
    if (std::exchange(m_hasAccounts, hasAccounts) != hasAccounts)
        reloadResults();
}

void ZakatTables::reloadResults()
{
    const Action next = m_hasAccounts
                            ? Action{"firstRun", tr("Run zakat…"), Icon::Play, m_actions.run}
                            : Action{"firstImport", tr("Import accounts…"), Icon::Import, m_actions.importAccounts};
    const EmptyMessage none{Icon::Zakat, tr("No results yet"),
                            tr("Import accounts and set a gold price, then run zakat."), next};
    m_results->setEmptyMessage(m_run ? DeskWords::noMatch() : none);
    m_results->reload();
}

void ZakatTables::reloadAccounts()
{
    const EmptyMessage none{Icon::Zakat,
                            tr("No accounts yet"),
                            tr("Import their balances from a CSV file."),
                            {"firstAccounts", tr("Import accounts…"), Icon::Import, m_actions.importAccounts}};
    m_accounts->setEmptyMessage(m_accountSearch->query().isEmpty() ? none : DeskWords::noMatch());
    m_accounts->reload();
}

} // namespace diwan
