#include "ui/shell/workspace.h"

#include "services/approvals/approval_service.h"
#include "services/operators/sign_in_service.h"
#include "services/oversight/book_watcher.h"
#include "ui/approvals/approvals_page.h"
#include "ui/audit/audit_page.h"
#include "ui/contracts/contracts_page.h"
#include "ui/desk/table_export.h"
#include "ui/donations/donations_page.h"
#include "ui/executors/executors_page.h"
#include "ui/jobs/jobs_page.h"
#include "ui/jobs/resume_offer.h"
#include "ui/ledger/ledger_page.h"
#include "ui/overview/overview_page.h"
#include "ui/settings/settings_page.h"
#include "ui/shell/command_palette.h"
#include "ui/shell/dropped_file.h"
#include "ui/shell/header_bar.h"
#include "ui/shell/window_menu.h"
#include "ui/threads/threads_page.h"
#include "ui/widgets/file_drop.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/sidebar.h"
#include "ui/zakat/zakat_page.h"

#include <QShortcut>
#include <QStackedWidget>

namespace diwan {

namespace {

template <typename Page>
ConsolePage* makeDeskPage(const Desk& desk)
{
    return new Page(desk);
}

} // namespace

struct Workspace::PageSpec {
    QString name;
    Icon icon;
    ConsolePage* (*make)(const Desk&);
    QString section; ///< The heading in the sidebar, if the page is the first under one.
};

QList<Workspace::PageSpec> Workspace::pages()
{
    return {
        {"overview", Icon::Overview, makeDeskPage<OverviewPage>},
        {"donations", Icon::Donations, makeDeskPage<DonationsPage>, tr("Operations")},
        {"zakat", Icon::Zakat, makeDeskPage<ZakatPage>},
        {"contracts", Icon::Contracts, makeDeskPage<ContractsPage>},
        {"ledger", Icon::Ledger, makeDeskPage<LedgerPage>},
        {"approvals", Icon::Approvals, makeDeskPage<ApprovalsPage>},
        {"executors", Icon::Executors, makeDeskPage<ExecutorsPage>, tr("System")},
        {"threads", Icon::Threads, makeDeskPage<ThreadsPage>},
        {"jobs", Icon::Jobs, makeDeskPage<JobsPage>},
        {"audit", Icon::Audit, makeDeskPage<AuditPage>},
        {"settings", Icon::Settings, makeDeskPage<SettingsPage>},
    };
}

QStringList Workspace::pageNames()
{
    QStringList names;
    for (const PageSpec& page : pages())
        names += page.name;
    return names;
}

Workspace::Workspace(OpenBook& book, const QString& operatorName, const Actions& actions, WindowMenu& menu)
    : m_caller(book.services().runtime.io, operatorName)
    , m_monitorCaller(book.services().monitor, operatorName)
    , m_desk{book.services(),
             operatorName,
             m_caller,
             m_monitorCaller,
             book.drills(),
             m_reminders,
             [this](const QString& name, const Focus& focus) { go(name, focus); }}
    , m_sidebar(new Sidebar)
    , m_stack(new QStackedWidget)
{
    setObjectName("workspace");
    m_stack->setObjectName("pages");
    for (const PageSpec& spec : pages())
        addPage(spec);
    QPushButton* search = makeIconButton(
        {"openPalette", tr("Search and commands (Ctrl+K)"), Icon::Search, [this, &menu] { openPalette(menu); }});
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_K), this, search, &QPushButton::click);
    auto* footer = new QWidget;
    footer->setLayout(
        makeRow({makeButton({"closeBook", tr("Close book"), Icon::Back, actions.closeBook}, ButtonKind::Quiet), nullptr,
                 menu.newButton()},
                0));
    m_sidebar->addBrand(tr("Diwan"), search);
    m_sidebar->addFooter(footer);
    m_sidebar->onChosen([this](const QString& name) { m_stack->setCurrentWidget(m_pages.value(name)); });

    auto* jobs = new JobBar(book.services().jobs);
    jobs->setContentsMargins(space::medium, 0, space::medium, space::small);
    auto* header = new HeaderBar(book, m_desk, actions.lock);
    QVBoxLayout* column = makeColumn({header, m_stack, jobs}, 0);
    column->setStretchFactor(m_stack, 1);
    QHBoxLayout* row = makeRow({m_sidebar}, 0);
    row->addLayout(column, 1);
    setLayout(row);

    const auto bannerInView = [this]() -> Banner& {
        return static_cast<ConsolePage*>(m_stack->currentWidget())->banner();
    };
    new ResumeOffer(m_desk, bannerInView, m_stack);
    acceptDroppedFile(*this, [this](const QString& file) {
        DroppedFile::import(m_desk, *static_cast<ConsolePage*>(m_stack->currentWidget()), file);
    });

    m_onChangedElsewhere = m_caller.watch<BookChangedElsewhere>(book.services().events, this, [this] {
        if (auto* page = dynamic_cast<DeskPage*>(m_stack->currentWidget()))
            page->markStale();
        // Only a read's failure is outdated. A write that was lost has the same code, and must stay in view.
        for (const auto* page : std::as_const(m_pages)) {
            if (page->banner().text() == unreadableWithoutServer().summary())
                page->banner().hide();
        }
        countApprovals();
    });
    m_onApprovalsChanged = m_caller.watch<ApprovalsChanged>(book.services().events, this, [this] { countApprovals(); });
}

void Workspace::showEvent(QShowEvent*)
{
    countApprovals();
}

void Workspace::countApprovals()
{
    if (!isVisible() || !m_desk.may(Permission::Read))
        return;
    // The Approvals page meets the same fault, and tells of it.
    m_caller.latest(
        m_countingApprovals, this, m_desk.services.approvals.list(ApprovalFilter::Waiting, {.limit = 0}),
        [this](const Page<Approval>& waiting) { m_sidebar->setCount("approvals", waiting.total); },
        [](const Error&) {});
}

void Workspace::offerToSave(TablePanel& table)
{
    TableExport::ask(m_desk, table);
}

void Workspace::signOut()
{
    // It ends the session before it writes, so a fault loses only the audit entry.
    if (m_desk.may(Permission::SignedIn))
        m_caller.call(this, m_desk.services.signIn.signOut(), [] {}, [](const Error&) {});
}

// The pages go before the Caller and the Desk that they use; as children they would go after.
Workspace::~Workspace()
{
    m_stack->hide();
    delete m_stack;
}

void Workspace::addPage(const PageSpec& spec)
{
    const QString& name = spec.name;
    ConsolePage* page = spec.make(m_desk);
    const int index = m_stack->addWidget(page);
    if (!spec.section.isEmpty())
        m_sidebar->addSection(spec.section);
    m_pages.insert(name, page);
    m_sidebar->addEntry(name, page->title(), spec.icon);
    // Along the keyboard's row of digits, so the tenth page is 0. Settings, the last, has the key that it has
    // elsewhere.
    const Qt::Key key = index < 10 ? Qt::Key(Qt::Key_0 + ((index + 1) % 10)) : Qt::Key_Comma;
    new QShortcut(QKeySequence(Qt::CTRL | key), this, this, [this, name] { go(name); });
}

void Workspace::openPalette(const WindowMenu& menu)
{
    QList<WindowCommand> commands;
    for (const PageSpec& spec : pages()) {
        ConsolePage& page = *m_pages.value(spec.name);
        QList<WindowCommand> ofPage = commandsOf(page, spec.icon, [this, name = spec.name] { go(name); });
        if (const auto* onDesk = dynamic_cast<DeskPage*>(&page)) {
            for (const auto& [title, focus] : onDesk->unopenedParts())
                ofPage += WindowCommand{title, page.title(), spec.icon, std::bind_front(m_desk.go, spec.name, focus)};
        }
        commands = spec.name == currentPage() ? ofPage + commands : commands + ofPage;
    }
    commands += commandsOf(*findChild<QMenu*>("operatorActions")) + commandsOf(menu);
    (new CommandPalette(m_desk, commands, this))->open();
}

QString Workspace::currentPage() const
{
    return m_sidebar->current();
}

void Workspace::go(const QString& name, const Focus& focus)
{
    m_sidebar->setCurrent(name);
    if (auto* page = dynamic_cast<DeskPage*>(m_pages.value(name)); page && !focus.isEmpty())
        page->focusOn(focus);
}

} // namespace diwan
