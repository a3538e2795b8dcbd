#include "ui/shell/workspace.h"

#include "services/oversight/book_watcher.h"
#include "ui/audit/audit_page.h"
#include "ui/contracts/contracts_page.h"
#include "ui/donations/donations_page.h"
#include "ui/executors/executors_page.h"
#include "ui/jobs/jobs_page.h"
#include "ui/jobs/resume_offer.h"
#include "ui/overview/overview_page.h"
#include "ui/shell/header_bar.h"
#include "ui/threads/threads_page.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/sidebar.h"
#include "ui/zakat/zakat_page.h"

#include <QShortcut>
#include <QStackedWidget>

namespace diwan {

QStringList Workspace::pageNames()
{
    return {"overview", "donations", "zakat", "contracts", "executors", "threads", "jobs", "audit"};
}

Workspace::Workspace(OpenBook& book, const std::function<void()>& onCloseBook)
    : m_caller(book.services().runtime)
    , m_desk{book.services(), m_caller, m_reminders,
             [this](const QString& name, const Focus& focus) { go(name, focus); }}
    , m_sidebar(new Sidebar)
    , m_stack(new QStackedWidget)
{
    setObjectName("workspace");
    m_stack->setObjectName("pages");
    m_sidebar->addBrand(tr("Diwan"));
    addPages(book);
    addFooter(onCloseBook);
    m_sidebar->onChosen([this](const QString& name) { m_stack->setCurrentWidget(m_pages.value(name)); });

    auto* jobs = new JobBar(book.services().jobs);
    jobs->setContentsMargins(space::medium, 0, space::medium, space::small);
    QVBoxLayout* column = makeColumn({new HeaderBar(book, [this] { go("executors"); }), m_stack, jobs}, 0);
    column->setStretchFactor(m_stack, 1);
    QHBoxLayout* row = makeRow({m_sidebar}, 0);
    row->addLayout(column, 1);
    setLayout(row);

    const auto bannerInView = [this]() -> Banner& {
        return static_cast<ConsolePage*>(m_stack->currentWidget())->banner();
    };
    new ResumeOffer(m_desk, bannerInView, m_stack);

    const auto markStale = [this] {
        if (auto* page = dynamic_cast<DeskPage*>(m_stack->currentWidget()))
            page->markStale();
    };
    EventBus& events = book.services().events;
    m_onBookChanged = {m_caller.watch<BookChanged>(events, this, markStale),
                       m_caller.watch<BookChangedElsewhere>(events, this, markStale),
                       m_caller.watch<JobChanged>(events, this, markStale)};
}

// The pages go before the Caller and the Desk that they use; as children they would go after.
Workspace::~Workspace()
{
    m_stack->hide();
    delete m_stack;
}

void Workspace::addPages(OpenBook& book)
{
    addPage(new OverviewPage(m_desk, book.sampler()), Icon::Overview);
    m_sidebar->addSection(tr("Operations"));
    addPage(new DonationsPage(m_desk), Icon::Donations);
    addPage(new ZakatPage(m_desk), Icon::Zakat);
    addPage(new ContractsPage(m_desk), Icon::Contracts);
    m_sidebar->addSection(tr("System"));
    addPage(new ExecutorsPage(book.sampler()), Icon::Executors);
    addPage(new ThreadsPage(m_caller, book.dumper()), Icon::Threads);
    addPage(new JobsPage(m_desk), Icon::Jobs);
    addPage(new AuditPage(m_desk), Icon::Audit);
}

void Workspace::addPage(ConsolePage* page, Icon icon)
{
    const int index = m_stack->addWidget(page);
    const QString name = pageNames().at(index);
    m_pages.insert(name, page);
    m_sidebar->addEntry(name, page->title(), icon);
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key(Qt::Key_1 + index)), this, this, [this, name] { go(name); });
}

void Workspace::addFooter(const std::function<void()>& onCloseBook)
{
    const auto switchTheme = [] { Theme::apply(Theme::current().isDark ? Theme::Mode::Light : Theme::Mode::Dark); };
    auto* footer = new QWidget;
    footer->setLayout(
        makeRow({makeButton({"closeBook", tr("Close book"), Icon::Back, onCloseBook}, ButtonKind::Quiet), nullptr,
                 makeIconButton({"switchTheme", tr("Switch between light and dark"), Icon::Moon, switchTheme})}));
    m_sidebar->addFooter(footer);
}

void Workspace::go(const QString& name, const Focus& focus)
{
    m_sidebar->setCurrent(name);
    ConsolePage* page = m_pages.value(name);
    if (auto* executors = dynamic_cast<ExecutorsPage*>(page))
        executors->openExecutor(focus.value("executor"));
    else if (auto* deskPage = dynamic_cast<DeskPage*>(page); deskPage && !focus.isEmpty())
        deskPage->focusOn(focus);
}

} // namespace diwan
