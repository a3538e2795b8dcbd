#include "ui/contracts/contracts_tab.h"

#include "models/formats/formats.h"
#include "ui/contracts/contract_panel.h"
#include "ui/contracts/event_words.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/search_field.h"

#include <QTableView>

namespace diwan {

namespace {

constexpr QLatin1String figureChoice("figure");

} // namespace

ContractsTab::ContractsTab(DeskPage& page)
    : DeskTab(page, "contractsTab")
    , m_search(new SearchField("contractSearch", tr("Number, customer or asset"),
                               [this](const QString&) { filterChanged(); }))
    , m_status(makeFilter("statusFilter", tr("Status"),
                          {{{}, tr("All contracts")},
                           {codeOf(ContractGroup::UnderWay), tr("Awaiting a step")},
                           {codeOf(ContractStatus::Active), titleOf(ContractStatus::Active)},
                           {codeOf(ContractGroup::Arrears), tr("In arrears")},
                           {codeOf(ContractGroup::Hardship), tr("In hardship")},
                           {codeOf(ContractGroup::CardStopped), tr("Card stopped")},
                           {codeOf(ContractGroup::Credit), tr("Credit, or owed back")},
                           {codeOf(ContractStatus::Settled), titleOf(ContractStatus::Settled)},
                           {codeOf(ContractStatus::WrittenOff), titleOf(ContractStatus::WrittenOff)},
                           {codeOf(ContractStatus::Cancelled), titleOf(ContractStatus::Cancelled)}},
                          [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_panel(new ContractPanel(page, std::bind_front(&ContractsTab::showContract, this)))
{
    m_table->onActivated([this](const ContractView&) { m_panel->showHistory(); });
    m_table->onCurrent([this](const ContractView* view) {
        if (view && view->contract.number != m_shown)
            showContract(*view);
    });
    m_table->onLoaded([this](qint64 total) {
        if (m_shown.isEmpty() && total > 0)
            m_table->view().setCurrentIndex(m_table->model().index(0, 0)); // selectRow() fails in a mirrored view.
        else if (m_shown.isEmpty())
            m_panel->hide();
    });
    m_table->sortBy("created", Qt::DescendingOrder);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    QHBoxLayout* row = makeRow({}, space::medium);
    row->addWidget(underFilters({m_search, m_status, nullptr}, m_table), 1);
    row->addWidget(m_panel);
    setLayout(row);
    filterChanged();
}

TableSpec<ContractView> ContractsTab::tableSpec() const
{
    using Row = const ContractView&;
    const auto outstanding = [](Row row) {
        return row.standing.outstanding.isZero() ? QString() : formatMoney(row.standing.outstanding);
    };
    return {.name = "contractTable",
            .accessibleName = tr("Contracts"),
            .columns = {{tr("Number"), [](Row row) { return row.contract.number; }, "id"},
                        {tr("Customer"), [](Row row) { return row.contract.customer; }, "customer", CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Outstanding"), outstanding, "outstanding", CellKind::Amount},
                        {tr("Status"), [](Row row) { return EventWords::status(row.standing); }, "status",
                         CellKind::Status}},
            .key = [](Row row) { return row.contract.number; },
            .load = [this](const PageRequest& rows) { return services().portfolio.list(filter(), rows); }};
}

ContractFilter ContractsTab::filter() const
{
    const QString chosen = m_status->currentData().toString();
    const bool isStatus = std::ranges::any_of(codes<ContractStatus>,
                                              [&chosen](const char* code) { return chosen == QLatin1String(code); });
    ContractFilter wanted = chosen == figureChoice ? m_behindFigure
                            : isStatus             ? ContractFilter{.status = chosen}
                                                   : ContractFilter{.group = chosen};
    wanted.text = m_search->query();
    return wanted;
}

void ContractsTab::filterChanged()
{
    const EmptyMessage none{Icon::Contracts,
                            tr("No contracts yet"),
                            tr("A contract begins with the customer's promise to buy."),
                            {"firstContract", tr("New contract"), Icon::Plus, [this] { newContract({}); }}};
    m_table->setEmptyMessage(m_search->query().isEmpty() && m_status->currentIndex() == 0 ? none
                                                                                          : DeskWords::noMatch());
    m_shown.clear();
    m_readingShown.drop();
    m_table->select({});
    m_table->reload();
}

void ContractsTab::showContract(const ContractView& view)
{
    m_readingShown.drop();
    m_shown = view.contract.number;
    m_panel->showContract(view);
}

void ContractsTab::refresh()
{
    m_table->refresh();
    if (!m_shown.isEmpty())
        page().reread(m_readingShown, services().contracts.show(m_shown, {}),
                      std::bind_front(&ContractsTab::showContract, this));
}

void ContractsTab::focusOn(const Focus& focus)
{
    const QString wanted = focus.value("contract");
    m_search->search(focus.value("search", wanted));
    chooseValue(m_status, focus.value("status"));
    if (wanted.isEmpty())
        return;
    // The search also finds longer numbers that begin like it.
    m_shown = wanted;
    m_table->select(wanted);
    m_panel->showHistory();
    refresh();
}

void ContractsTab::showFiltered(const QString& title, const ContractFilter& filter)
{
    focusOn({});
    m_behindFigure = filter;
    m_status->removeItem(m_status->findData(QString(figureChoice)));
    m_status->addItem(title, QString(figureChoice));
    chooseValue(m_status, figureChoice);
}

void ContractsTab::newContract(const TermsRequest& terms)
{
    const auto onCreated = [this](const ContractView& view) {
        page().focusOn({});
        m_table->sortBy("created", Qt::DescendingOrder);
        m_table->reload();
        showContract(view);
        m_table->select(view.contract.number);
        page().announce(EventWords::whatHappened(view.contract));
    };
    (new ContractForm(desk(), terms, onCreated, &page()))->open();
}

} // namespace diwan
