#include "ui/audit/audit_page.h"

#include "models/formats/formats.h"
#include "services/audit/audit_log.h"
#include "services/oversight/audit_service.h"
#include "services/oversight/check_service.h"
#include "ui/audit/evidence_forms.h"
#include "ui/desk/desk_words.h"
#include "ui/traces/trace_dialog.h"
#include "ui/traces/traces_panel.h"
#include "ui/traces/trail_panel.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/ticker.h"

#include <QTabWidget>

namespace diwan {

namespace {

constexpr int minutesCharted = 30;

QString argumentsInWords(const QJsonObject& arguments)
{
    QStringList pairs;
    for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
        const QString value = argument->isObject() ? u'(' + argumentsInWords(argument->toObject()) + u')'
                                                   : argument->toVariant().toString();
        if (!value.isEmpty())
            pairs += argument.key() + u' ' + value;
    }
    return pairs.join(", ");
}

} // namespace

AuditPage::AuditPage(const Desk& desk)
    : DeskPage(desk, "audit", tr("Audit log"), tr("Who did what, in a chain that shows any change"))
    , m_tabs(makeTabs("auditTabs", tr("Entries and traces")))
    , m_chainState(new Badge(tr("Not verified yet")))
    , m_chart(new BarChart(
          "auditChart", tr("Entries a minute by outcome"),
          {.series = {{auditOutcomeCell(AuditOutcome::Success).text, SeriesColor::Green},
                      {auditOutcomeCell(AuditOutcome::Denied).text, SeriesColor::Amber, SeriesStyle::Dotted},
                      {auditOutcomeCell(AuditOutcome::Error).text, SeriesColor::Red, SeriesStyle::Dashed}},
           .categoryTitle = tr("Minute"),
           .emptyText = tr("No entries in the last half hour")}))
    , m_search(
          new SearchField("auditSearch", tr("Anything, or a trace"), [this](const QString&) { m_table->reload(); }))
    , m_outcome(makeFilter("outcomeFilter", tr("Outcome"),
                           {{{}, tr("All outcomes")},
                            {codeOf(AuditOutcome::Success), auditOutcomeCell(AuditOutcome::Success).text},
                            {codeOf(AuditOutcome::Denied), auditOutcomeCell(AuditOutcome::Denied).text},
                            {codeOf(AuditOutcome::Error), auditOutcomeCell(AuditOutcome::Error).text}},
                           [this](const QString&) { m_table->reload(); }))
    , m_area(makeFilter("operationFilter", tr("Operation"),
                        {{{}, tr("All operations")},
                         {"donations.", tr("Donations")},
                         {"zakat.", tr("Zakat")},
                         {"prices.", tr("Prices")},
                         {"accounts.", tr("Accounts")},
                         {"contracts.", tr("Contracts")},
                         {"ledger.", tr("Ledger")},
                         {"payments.", tr("Payments")},
                         {"notices.", tr("Messages")},
                         {"approvals.", tr("Approvals")},
                         {"operators.", tr("Operators")},
                         {"privacy.", tr("Views of donors")}},
                        [this](const QString&) { m_table->reload(); }))
    , m_table(new PagedTable(desk.caller, tableSpec()))
    , m_details(new DetailsGrid("entryDetails"))
{
    follow<AuditAppended>();
    m_chainState->setObjectName("chainState");
    addControl(m_chainState);
    addButton({"exportAudit", tr("Export…"), Icon::Save, [this] { EvidenceForms::save(*this); }});
    m_check = addButton({"checkBook", tr("Check whole book"), Icon::None, [this] { checkBook(); }});
    m_verify = addButton({"verify", tr("Verify"), Icon::Check, [this] { verify(); }}, ButtonKind::Primary);
    m_table->sortBy("time", Qt::DescendingOrder);
    m_table->onCurrent(std::bind_front(&AuditPage::showEntry, this));
    m_table->onActivated([this](const AuditEntry& entry) { openTrace(entry.trace); });

    auto* chartCard = new Card(tr("Entries a minute"));
    chartCard->body().addWidget(m_chart, 1);
    chartCard->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QHBoxLayout* top = makeRow({}, space::medium);
    top->addWidget(chartCard, 1);
    top->addWidget(makeEntryCard(), 1);
    top->addStrut(23 * space::small);
    const auto verifyAgainstFile = [this] {
        EvidenceForms::verifyAgainstFile(*this, std::bind_front(&AuditPage::showVerdict, this));
    };
    QVBoxLayout* column = makeColumn();
    column->addLayout(top);
    column->addWidget(
        underFilters({m_search, m_outcome, m_area, nullptr,
                      makeButton({"verifyAgainstFile", tr("Verify against a file…"), Icon::None, verifyAgainstFile},
                                 ButtonKind::Quiet)},
                     m_table),
        1);
    auto* entries = new QWidget;
    entries->setLayout(column);
    m_tabs->addTab(entries, tr("Entries"));
    m_tabs->addTab(new TracesPanel(desk), tr("Traces"));
    body().addWidget(m_tabs, 1);
    // The minutes go by whether or not the book changes.
    new Ticker(*this, std::chrono::seconds(15), [this] { readActivity(); });
}

QWidget* AuditPage::makeEntryCard()
{
    m_entryCard = new Card;
    m_entryCard->setObjectName("entryCard");
    m_entryCard->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto open = [this] {
        if (const AuditEntry* entry = m_table->current())
            openTrace(entry->trace);
    };
    m_entryCard->addToHeader(makeButton({"openEntryTrace", tr("Open trace"), Icon::Search, open}));
    m_entryCard->addToHeader(makeIconButton({"closeEntry", tr("Close"), Icon::Close, [this] { m_table->select({}); }}));
    m_entryCard->body().addWidget(m_details);
    m_entryCard->body().addStretch();
    m_entryCard->hide();
    return m_entryCard;
}

TableSpec<AuditEntry> AuditPage::tableSpec() const
{
    using Row = const AuditEntry&;
    const auto load = [this](const PageRequest& page) {
        return services().audit.list(
            {m_outcome->currentData().toString(), m_area->currentData().toString(), m_search->query()}, page);
    };
    return {.name = "auditTable",
            .accessibleName = tr("Audit entries"),
            .columns = {{tr("Entry"), [](Row row) { return QString::number(row.id); }, {}, CellKind::Amount},
                        {tr("Time"), [](Row row) { return formatDateTime(row.time); }, "time"},
                        {tr("Operator"), &AuditEntry::operatorName},
                        {tr("Operation"), &AuditEntry::operation},
                        {tr("Outcome"), [](Row row) { return auditOutcomeCell(row.outcome); }, {}, CellKind::Status},
                        {tr("Details"),
                         [](Row row) { return row.message.isEmpty() ? argumentsInWords(row.arguments) : row.message; },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch}},
            .key = [](Row row) { return QString::number(row.id); },
            .load = load,
            .empty = DeskWords::noMatch()};
}

void AuditPage::showEntry(const AuditEntry* entry)
{
    m_entryCard->setVisible(entry != nullptr);
    if (!entry)
        return;
    m_entryCard->setTitle(tr("Entry %1: %2").arg(QString::number(entry->id), entry->operation));
    m_details->setDetails({{tr("Arguments"), argumentsInWords(entry->arguments)},
                           {tr("Message"), entry->message.left(240)},
                           {tr("Trace"), entry->trace, TextRole::Code},
                           {tr("Hash"), entry->hash.left(32) + u'…', TextRole::Code}});
}

void AuditPage::refresh()
{
    m_table->refresh();
    readActivity();
}

void AuditPage::readActivity()
{
    reread(m_readingActivity, services().audit.activity(minutesCharted), [this](const QList<AuditMinute>& minutes) {
        QStringList times;
        QList<QList<qint64>> counts(codes<AuditOutcome>.size());
        for (const AuditMinute& minute : minutes) {
            times += QLocale().toString(minute.start.toLocalTime(), u"HH:mm");
            for (qsizetype outcome = 0; outcome < counts.size(); ++outcome)
                counts[outcome] += minute.byOutcome.at(outcome);
        }
        m_chart->setBars(times, counts);
    });
}

void AuditPage::focusOn(const Focus& focus)
{
    if (focus.contains("trace"))
        return openTrace(focus.value("trace"));
    m_tabs->setCurrentIndex(focus.value("tab") == "traces" ? 1 : 0);
    chooseValue(m_outcome, {});
    chooseValue(m_area, {});
    const QString entry = focus.value("entry");
    m_search->search(entry.isEmpty() ? focus.value("search") : u'#' + entry);
    if (!entry.isEmpty())
        m_table->select(entry);
}

void AuditPage::openTrace(const QString& trace)
{
    (new TraceDialog(desk(), {.trace = trace}, this))->open();
}

void AuditPage::showProblem(const QString& problem, const ChainVerdict& chain)
{
    const auto accept = [this] {
        EvidenceForms::accept(*this, [this] {
            desk().reminders.failedCheck = {};
            verify();
        });
    };
    const bool mayAccept = chain.contradictsCheckpoint && desk().may(Permission::Administer);
    const Action action = mayAccept ? Action{"acceptBook", tr("Accept…"), Icon::None, accept} : Action();
    announce(problem, Tone::Error, action);
    desk().reminders.failedCheck = {tr("The book failed its check"), [this, problem, action] {
                                        desk().go("audit", {});
                                        announce(problem, Tone::Error, action);
                                    }};
}

void AuditPage::verify()
{
    banner().showMessage(Tone::Info, tr("Verifying…"));
    act(m_verify, services().evidence.verify(), std::bind_front(&AuditPage::showVerdict, this));
}

void AuditPage::showVerdict(const ChainVerdict& verdict)
{
    if (!verdict.isSound()) {
        m_chainState->setStatus(tr("Broken at entry %1").arg(verdict.firstBad), Tone::Error);
        return showProblem(verdict.problem, verdict);
    }
    m_chainState->setStatus(tr("Verified to entry %1").arg(verdict.entries), Tone::Success);
    announce(
        tr("The chain is unbroken, and matches the records. Entries verified: %1.").arg(formatCount(verdict.entries))
        + u'\n' + verdict.coverage());
}

void AuditPage::checkBook()
{
    banner().showMessage(Tone::Info, tr("Checking…"));
    act(m_check, services().checks.examine(), [this](const CheckResult& result) {
        const QStringList& problems = result.problems;
        constexpr qsizetype mostShown = 4;
        if (problems.isEmpty()) {
            desk().reminders.failedCheck = {};
            return announce(tr("The book is sound: its file, audit chain, journal and records all agree.") + u'\n'
                            + result.chain.coverage());
        }
        QStringList lines = problems.mid(0, mostShown);
        if (problems.size() > mostShown)
            lines += tr("And %1 more, which diwan-cli check lists.").arg(problems.size() - mostShown);
        showProblem(lines.join(u'\n'), result.chain);
    });
}

} // namespace diwan
