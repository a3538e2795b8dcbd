#include "ui/contracts/contracts_page.h"

#include "models/formats/formats.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/disclosure.h"
#include "services/contracts/portfolio_service.h"
#include "ui/contracts/contract_forms.h"
#include "ui/contracts/contract_panel.h"
#include "ui/contracts/quote_form.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/pdf_saving.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/search_field.h"

#include <QTableView>

namespace diwan {

ContractsPage::ContractsPage(const Desk& desk)
    : DeskPage(desk, "contracts", tr("Contracts"), tr("Murabaha, from promise to sale"))
    , m_search(new SearchField("contractSearch", tr("Number, customer or asset"),
                               [this](const QString&) { filterChanged(); }))
    , m_status(makeChoice("statusFilter", tr("Status"),
                          {{{}, tr("All contracts")},
                           {"under-way", tr("Awaiting a step")},
                           {codeOf(ContractStatus::Active), tr("Active")},
                           {"arrears", tr("In arrears")}},
                          [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk.caller, tableSpec()))
{
    follow<ContractChanged>();
    QPushButton* disclosure =
        addButton({"saveDisclosure", tr("Disclosure…"), Icon::Save, [this] { saveDisclosure(); }});
    addButton(
        {"newQuote", tr("Quote…"), Icon::None, [this] {
             (new QuoteForm(this->desk(), [this](const TermsRequest& terms) { newContract(terms); }, this))->open();
         }});
    addButton({"newContract", tr("New contract"), Icon::Plus, [this] { newContract({}); }}, ButtonKind::Primary)
        ->setShortcut(QKeySequence::New);
    const auto onTaken = [this](const ContractView& view) {
        const std::array sentences{QString(), tr("The asset of %1 is bought. Record its possession next."),
                                   tr("The asset of %1 is in the institution's possession. It can now be sold."),
                                   tr("%1 is active.")};
        showContract(view);
        announce(sentences.at(size_t(view.standing.status)).arg(view.contract.number));
    };
    m_panel = new ContractPanel(desk.caller, [this, onTaken](const Contract& contract, ContractStatus next) {
        (new StepForm(this->desk(), contract, next, onTaken, this))->open();
    });
    const auto openTrace = [this] {
        if (!m_shown.isEmpty())
            (new TraceDialog(this->desk(), {.contract = m_shown}, this))->open();
    };
    QPushButton* trace = makeButton({"openContractTrace", tr("Open trace"), Icon::Search, openTrace});
    m_table->onActivated([openTrace](const ContractView&) { openTrace(); });
    m_table->onCurrent([this](const ContractView* view) {
        if (view && view->contract.number != m_shown)
            showContract(*view);
    });
    m_table->onLoaded([this, trace, disclosure](qint64 total) {
        disclosure->setEnabled(total > 0);
        trace->setEnabled(total > 0);
        if (m_shown.isEmpty() && total > 0)
            m_table->view().selectRow(0);
        else if (m_shown.isEmpty())
            m_panel->hide();
    });
    m_table->sortBy("created", Qt::DescendingOrder);

    QHBoxLayout* row = makeRow({}, space::medium);
    row->addWidget(underFilters({m_search, m_status, nullptr, trace}, m_table), 1);
    row->addWidget(m_panel);
    body().addLayout(row, 1);
    filterChanged();
}

TableSpec<ContractView> ContractsPage::tableSpec() const
{
    using Row = const ContractView&;
    return {.name = "contractTable",
            .accessibleName = tr("Contracts"),
            .columns = {{tr("Number"), [](Row row) { return row.contract.number; }, "id"},
                        {tr("Customer"), [](Row row) { return row.contract.customer; }, "customer", CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Price"), [](Row row) { return formatMoney(row.contract.terms.price()); }, "price",
                         CellKind::Amount},
                        {tr("Status"), [](Row row) { return ContractPanel::statusCell(row.standing); }, "status",
                         CellKind::Status}},
            .key = [](Row row) { return row.contract.number; },
            .load = [this](const PageRequest& page) { return services().portfolio.list(filter(), page); }};
}

ContractFilter ContractsPage::filter() const
{
    const QString chosen = m_status->currentData().toString();
    return {.text = m_search->query(),
            .status = chosen == codeOf(ContractStatus::Active) ? chosen : QString(),
            .isInArrearsOnly = chosen == "arrears",
            .isUnderWayOnly = chosen == "under-way"};
}

void ContractsPage::filterChanged()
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

void ContractsPage::showContract(const ContractView& view)
{
    m_readingShown.drop();
    m_shown = view.contract.number;
    m_panel->showContract(view);
}

void ContractsPage::refresh()
{
    m_table->refresh();
    if (!m_shown.isEmpty())
        reread(m_readingShown, services().contracts.show(m_shown, {}),
               std::bind_front(&ContractsPage::showContract, this));
    reread(m_readingSummary, services().portfolio.summary(), [this](const Portfolio& portfolio) {
        if (portfolio.active + portfolio.underWay == 0)
            return;
        setSubtitle(
            tr("%1 active · %2 in arrears · %3 awaiting a step")
                .arg(formatCount(portfolio.active), formatCount(portfolio.inArrears), formatCount(portfolio.underWay)));
    });
}

void ContractsPage::focusOn(const Focus& focus)
{
    m_search->search(focus.value("search"));
    chooseValue(m_status, focus.value("status"));
}

void ContractsPage::saveDisclosure()
{
    if (const Contract* contract = m_shown.isEmpty() ? nullptr : m_panel->contract())
        PdfSaving::ask(desk(), banner(), disclosureOfContract(*contract),
                       QString("murabaha-%1.pdf").arg(contract->id.value));
}

void ContractsPage::newContract(const TermsRequest& terms)
{
    const auto onCreated = [this](const ContractView& view) {
        focusOn({});
        m_table->sortBy("created", Qt::DescendingOrder);
        m_table->reload();
        showContract(view);
        m_table->select(view.contract.number);
        announce(tr("%1 is promised. Record the purchase of its asset next.").arg(view.contract.number));
    };
    (new ContractForm(desk(), terms, onCreated, this))->open();
}

} // namespace diwan
