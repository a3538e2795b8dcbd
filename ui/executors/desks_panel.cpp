#include "ui/executors/desks_panel.h"

#include "models/formats/formats.h"
#include "services/settings/settings_table.h"
#include "ui/executors/executor_words.h"
#include "ui/widgets/ticker.h"

namespace diwan {

DesksPanel::DesksPanel(DeskPage& page)
    : m_page(page)
    , m_deskTable(new PagedTable(page.desk().caller, deskSpec()))
    , m_executorTable(new PagedTable(page.desk().caller, executorSpec()))
{
    setObjectName("desks");
    m_chosen->setObjectName("chosenDesk");
    auto* about = new Label(tr("Who has %1 open. Each reports every two seconds.").arg(page.services().bookLocation),
                            TextRole::Muted);
    QVBoxLayout* column = makeColumn({about, m_deskTable, m_chosen, m_executorTable});
    column->setContentsMargins(0, space::small, 0, 0);
    column->setStretchFactor(m_deskTable, 1);
    column->setStretchFactor(m_executorTable, 1);
    setLayout(column);
    m_deskTable->selectFirstRowByDefault();
    m_deskTable->onCurrent([this](const ConnectedDesk*) { showChosen(); });
    new Ticker(*this, std::chrono::seconds(1), [this] { refresh(); });
}

TableSpec<ConnectedDesk> DesksPanel::deskSpec() const
{
    using Row = const ConnectedDesk&;
    const auto computer = [](Row row) { return row.isThisOne ? tr("%1 (this desk)").arg(row.computer) : row.computer; };
    const auto health = [](Row row) {
        return Cell(row.healthInWords(), row.isSilent() ? Tone::Warning : ExecutorWords::tone(row.health()));
    };
    return {.name = "deskTable",
            .accessibleName = tr("Desks"),
            .columns =
                {{tr("Computer"), computer},
                 {tr("Kind"), [](Row row) { return titleOf(row.kind); }},
                 {tr("Operator"), [](Row row) { return row.operatorName; }},
                 {tr("Since"), [](Row row) { return formatDateTime(row.since); }},
                 {tr("Health"), health, {}, CellKind::Status},
                 {tr("Jobs"), [](Row row) { return row.jobs.join(", "); }, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = [](Row row) { return row.computer + u' ' + QString::number(row.processId) + row.since.toString(); },
            .rows = [this] { return m_desks; },
            .empty = {Icon::Server, tr("Looking for desks"), tr("They are listed once the server answers.")}};
}

TableSpec<DeskExecutor> DesksPanel::executorSpec() const
{
    using Row = const DeskExecutor&;
    const auto health = [](Row row) { return Cell(healthText(row.health), ExecutorWords::tone(row.health)); };
    return {.name = "deskExecutors",
            .accessibleName = tr("The executors of the chosen desk"),
            .columns = {{tr("Executor"),
                         [](Row row) { return executorTitle(row.name); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Health"), health, {}, CellKind::Status},
                        {tr("Pool size"), [](Row row) { return formatCount(row.threads); }, {}, CellKind::Amount},
                        {tr("Active"), [](Row row) { return formatCount(row.active); }, {}, CellKind::Amount},
                        {tr("Queued"), [](Row row) { return formatCount(row.queued); }, {}, CellKind::Amount}},
            .key = &DeskExecutor::name,
            .rows = [this] { return m_executors; },
            .empty = {Icon::Executors, tr("No desk is chosen"), tr("Choose one above to see its executors.")}};
}

void DesksPanel::refresh()
{
    if (m_reading.isPending())
        return;
    const auto show = [this](const QList<ConnectedDesk>& desks) {
        m_desks = desks;
        m_deskTable->refresh();
    };
    // The header tells of a lost link, and the last reports would pass for live ones.
    const auto clear = [this, show](const Error& error) {
        show({});
        if (error.code() != noConnectionCode)
            m_page.banner().showError(error);
    };
    m_page.reread(m_reading, m_page.services().desks.list(), show, clear);
}

void DesksPanel::showChosen()
{
    const ConnectedDesk* desk = m_deskTable->current();
    m_executors = desk ? desk->executors : QList<DeskExecutor>();
    m_chosen->setText(desk ? tr("%1, process %2: Diwan %3, on the server as %4")
                                 .arg(desk->computer, QString::number(desk->processId), desk->version, desk->role)
                           : QString());
    m_executorTable->refresh();
}

} // namespace diwan
