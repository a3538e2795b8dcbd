#include "ui/contracts/contracts_page.h"

#include "models/formats/formats.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/contract_import_service.h"
#include "services/contracts/contract_importer.h"
#include "services/contracts/day_close_service.h"
#include "services/payments/payment_service.h"
#include "ui/contracts/charity_tab.h"
#include "ui/contracts/contracts_tab.h"
#include "ui/contracts/portfolio_tab.h"
#include "ui/contracts/quote_form.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/import_dialog.h"

#include <QMenu>

namespace diwan {

ContractsPage::ContractsPage(const Desk& desk)
    : DeskPage(desk, "contracts", tr("Contracts"), tr("Murabaha, from promise to settlement"))
    , m_tabs(new DeskTabs("contractTabs", tr("Parts of the contracts desk")))
{
    follow<ContractChanged, DayClosed, PaymentChanged>();
    auto* list = new ContractsTab(*this);
    auto* portfolio = new PortfolioTab(*this, [this, list](const QString& title, const ContractFilter& filter) {
        m_tabs->setCurrentWidget(list);
        list->showFiltered(title, filter);
    });
    m_tabs->addTab(list, tr("Contracts"));
    m_tabs->addTab(portfolio, tr("Portfolio"));
    m_tabs->addTab(new CharityTab(*this), tr("Charity"));
    auto* figuresIn = new QWidget;
    figuresIn->setLayout(makeRow({new Label(tr("Figures in"), TextRole::Muted), portfolio->currencyChoice()}));
    addControl(figuresIn);
    figuresIn->hide();
    connect(m_tabs, &QTabWidget::currentChanged, this,
            [this, portfolio, figuresIn] { figuresIn->setVisible(m_tabs->currentWidget() == portfolio); });

    addCollectMenu();
    addButtonFor(Permission::Administer,
                 {"importContracts", tr("Import…"), Icon::Import, [this] { importContracts(); }});
    addButton({"newQuote", tr("Quote…"), Icon::None, [this, list] {
                   (new QuoteForm(this->desk(), std::bind_front(&ContractsTab::newContract, list), this))->open();
               }});
    addButtonFor(Permission::Operate,
                 {"newContract", tr("New contract"), Icon::Plus, [list] { list->newContract({}); }},
                 ButtonKind::Primary)
        ->setShortcut(QKeySequence::New);
    body().setSpacing(space::small);
    body().addWidget(m_tabs, 1);
}

void ContractsPage::addCollectMenu()
{
    QPushButton* button = addButtonFor(Permission::Operate, {"collectMenu", tr("Collect"), Icon::Down});
    QMenu& menu = addMenuTo(*button);
    const auto collect = [this] {
        confirm(
            desk(), this,
            {"collectForm", tr("Charge saved cards"),
             tr("Each saved card will be charged what its contract has due by today. Diwan also does this by itself "
                "while it is open."),
             tr("Charge now")},
            [this] { return services().collections.collect(); },
            [this](const Collections& done) {
                announce(done.inWords(), done.isClean() ? Tone::Success : Tone::Warning);
            });
    };
    const auto remind = [this, button] {
        act(button, services().collections.remind(), [this](qint64 reminded) {
            announce(reminded == 0 ? tr("Nobody is due a reminder.")
                                   : tr("Customers reminded: %1.").arg(formatCount(reminded)));
        });
    };
    addMenuAction(menu, {"collectNow", tr("Charge saved cards now…"), Icon::None, collect});
    addMenuAction(menu, {"remindNow", tr("Send reminders now"), Icon::None, remind});
}

void ContractsPage::importContracts(const QString& file)
{
    const ImportForm form{
        .type = ImportType::Contracts,
        .title = tr("Import running contracts"),
        .introduction = tr(
            "A row is one contract that was sold elsewhere, with its terms and what has been paid of its instalments."),
        .fields = ContractImporter::fields(),
        .addFields = [this](FormDialog& dialog) { dialog.addDate("date", tr("Paid up to"), desk().today()); },
        .import =
            [this](const FormDialog& dialog, ImportRequest request) {
                return services().contractImports.import(std::move(request), dialog.value("date"));
            }};
    (new ImportDialog(desk(), form, *this, file))->open();
}

void ContractsPage::refresh()
{
    m_tabs->refresh();
    reread(m_readingSummary, services().portfolio.summary(), [this](const Portfolio& portfolio) {
        setSubtitle(portfolio.active + portfolio.underWay == 0
                        ? tr("Murabaha, from promise to settlement")
                        : tr("%1 active · %2 in arrears · %3 awaiting a step")
                              .arg(formatCount(portfolio.active), formatCount(portfolio.inArrears),
                                   formatCount(portfolio.underWay)));
    });
}

void ContractsPage::focusOn(const Focus& focus)
{
    m_tabs->focusOn(focus);
    if (focus.contains("import"))
        importContracts(focus.value("file"));
}

} // namespace diwan
