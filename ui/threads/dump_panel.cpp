#include "ui/threads/dump_panel.h"

#include "models/formats/formats.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/runtime/runtime.h"
#include "ui/threads/dump_tables.h"
#include "ui/threads/dump_verdict.h"
#include "ui/widgets/search_field.h"

namespace diwan {

namespace {

QList<Choice> dumpStateChoices(const QString& any)
{
    QList<Choice> choices{{{}, any}};
    for (const TaskPhase phase : {TaskPhase::Running, TaskPhase::Blocked, TaskPhase::Queued, TaskPhase::Waiting})
        choices.append({codeOf(phase), stateText(phase)});
    for (const ThreadState state : {ThreadState::Idle, ThreadState::Silent})
        choices.append({codeOf(state), stateText(state)});
    return choices;
}

QList<Choice> dumpExecutorChoices(Runtime& runtime, const QString& any)
{
    QList<Choice> choices{{{}, any}};
    for (const Executor* executor : runtime.executors())
        choices.append({executor->name(), executor->name()});
    return choices;
}

} // namespace

DumpPanel::DumpPanel(DeskPage& page)
    : m_page(page)
    , m_words(
          new SearchField("dumpFilter", tr("Filter by task, thread or line"), [this](const QString&) { display(); }))
    , m_state(makeChoice("dumpState", tr("State"), dumpStateChoices(tr("Any state")),
                         [this](const QString&) { display(); }))
    , m_executor(makeChoice("dumpExecutor", tr("Executor"),
                            dumpExecutorChoices(page.services().runtime, tr("Any executor")),
                            [this](const QString&) { display(); }))
    , m_compare(
          makeChoice("compareDump", tr("Dump to compare with"), {}, std::bind_front(&DumpPanel::compareWith, this)))
    , m_tables(new DumpTables(page.desk().monitor))
{
    m_verdict->setObjectName("dumpVerdict");
    m_verdict->findChild<QWidget*>("bannerText")->setObjectName("dumpVerdictText");
    m_verdict->setDismissible(false);
    m_filters->setLayout(makeRow({m_words, m_state, m_executor, nullptr, m_compare}));
    QVBoxLayout* column = makeColumn({m_verdict, m_filters});
    column->addWidget(m_tables, 1);
    column->addStretch();
    setLayout(column);
    display();
}

void DumpPanel::showDump(ThreadDump dump)
{
    m_comparing.drop();
    m_unmoved.reset();
    m_dump = std::move(dump);
    offerComparisons({});
    display();
}

void DumpPanel::showNothing(const QString& why)
{
    m_comparing.drop();
    m_unmoved.reset();
    m_dump.reset();
    m_verdict->showMessage(Tone::Info, why);
    display();
}

void DumpPanel::offerComparisons(const QList<KeptDump>& kept)
{
    QList<Choice> choices;
    for (const KeptDump& other : kept) {
        if (m_dump && !other.isCrash && other.run == m_dump->run && other.key != m_dump->key)
            choices.append({other.key, tr("Compared with %1").arg(formatDateTime(other.at))});
    }
    m_compare->setEnabled(!choices.isEmpty());
    choices.prepend({{}, choices.isEmpty() ? tr("No other dump to compare with") : tr("Compare with…")});
    offerChoices(m_compare, choices);
}

void DumpPanel::compareWith(const QString& key)
{
    m_comparing.drop();
    if (key.isEmpty() || !m_dump) {
        m_unmoved.reset();
        display();
        return;
    }
    m_page.desk().monitor.latest(
        m_comparing, this, m_page.services().dumps.compare(*m_dump, key),
        [this](ThreadDump unmoved) {
            m_unmoved = std::move(unmoved);
            display();
        },
        [this](const Error& error) {
            m_page.banner().showError(error);
            chooseValue(m_compare, {});
        });
}

void DumpPanel::display()
{
    const std::optional<ThreadDump>& dump = shown();
    m_filters->setVisible(dump && !dump->isCrash());
    m_tables->setVisible(dump.has_value());
    if (!dump)
        return;
    // Showing a banner again would read it out again at each change of filter.
    if (const DumpVerdict verdict = DumpVerdict::of(*dump); verdict.text != m_verdict->text())
        m_verdict->showMessage(verdict.tone, verdict.text);
    m_tables->display(*dump,
                      {m_words->query(), m_state->currentData().toString(), m_executor->currentData().toString()});
}

} // namespace diwan
