#include "ui/ledger/statements_tab.h"

#include "models/formats/formats.h"
#include "services/bookkeeping/ledger_papers.h"
#include "services/ledger/ledger_service.h"
#include "ui/desk/desk_words.h"
#include "ui/ledger/export_form.h"
#include "ui/widgets/day_field.h"
#include "ui/widgets/stat_tile.h"

namespace diwan {

namespace {

/// Another tab may ask for a choice before the chart has been read here.
void chooseEvenIfUnknown(QComboBox* box, const QString& value)
{
    const QSignalBlocker quiet(box);
    if (box->findData(value) < 0)
        box->addItem(value, value);
    chooseValue(box, value);
}

} // namespace

StatementsTab::StatementsTab(DeskPage& page, std::function<Currency()> currency)
    : DeskTab(page, "statementsTab")
    , m_currency(std::move(currency))
    , m_account(makeChoice("statementAccount", tr("Account"), {}, [this](const QString&) { refresh(); }))
    , m_fund(makeChoice("statementFund", tr("Fund"), {}, [this](const QString&) { refresh(); }))
    , m_from(new DayField("statementFrom", tr("First day"), tr("The start"), [this] { refresh(); }))
    , m_to(new DayField("statementTo", tr("Last day"), tr("Today"), [this] { refresh(); }))
    , m_opening(new StatTile("openingTile", tr("Opening balance")))
    , m_debits(new StatTile("debitsTile", tr("Debit")))
    , m_credits(new StatTile("creditsTile", tr("Credit")))
    , m_closing(new StatTile("closingTile", tr("Closing balance")))
    , m_accountLines(new PagedTable(desk().caller, tableSpec(false)))
    , m_fundLines(new PagedTable(desk().caller, tableSpec(true)))
    , m_open(makeButton({"openLineEntry", tr("Open entry"), Icon::None, [this] {
                             if (const StatementLine* line = table().current())
                                 openEntry(*line);
                         }}))
{
    for (const auto& [box, characters] : {std::pair{m_account, 22}, {m_fund, 14}}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(characters);
    }
    chooseEvenIfUnknown(m_account, account::holding(PaymentMethod::Transfer));
    chooseEvenIfUnknown(m_fund, {});
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeRow({m_account, m_fund, new Label(tr("From"), TextRole::Muted), m_from,
                               new Label(tr("to"), TextRole::Muted), m_to, nullptr, m_open,
                               ExportForm::button(page, "exportStatement", [this] { return query(); })}));
    column->addLayout(makeRow({m_opening, m_debits, m_credits, m_closing}));
    for (StatTile* tile : {m_opening, m_debits, m_credits, m_closing})
        tile->makeCompact();
    for (PagedTable<StatementLine>* lines : {m_accountLines, m_fundLines}) {
        lines->sortBy("date", Qt::DescendingOrder);
        lines->onActivated(std::bind_front(&StatementsTab::openEntry, this));
        lines->onCurrent([this](const StatementLine*) { m_open->setEnabled(table().current() != nullptr); });
        column->addWidget(lines, 1);
    }
    m_fundLines->hide();
    m_open->setEnabled(false);
    setLayout(column);
}

TableSpec<StatementLine> StatementsTab::tableSpec(bool isOfFund) const
{
    using Row = const StatementLine&;
    const auto other = [isOfFund](Row row) { return isOfFund ? row.line.accountTitle : row.line.fundTitle; };
    const auto balance = [isOfFund](Row row) {
        return row.balance ? formatBalance(*row.balance, isOfFund) : QString();
    };
    return {
        .name = isOfFund ? u"fundLines"_qs : u"accountLines"_qs,
        .accessibleName = tr("Lines of the statement"),
        .columns =
            {{tr("Entry"), [](Row row) { return QString::number(row.entry.value); }, {}, CellKind::Amount},
             {tr("Date"), [](Row row) { return formatDate(row.date); }, "date", CellKind::Date},
             {tr("Description"), [](Row row) { return row.record.words; }, {}, CellKind::Text, ColumnWidth::Stretch},
             {isOfFund ? tr("Account") : tr("Fund"), other},
             {debitsCaption(isOfFund), [](Row row) { return formatDebit(row.line.amount); }, "amount",
              CellKind::Amount},
             {creditsCaption(isOfFund), [](Row row) { return formatCredit(row.line.amount); }, {}, CellKind::Amount},
             {tr("Balance"), balance, {}, CellKind::Amount}},
        .key = [](Row row) { return QString::number(row.id); },
        .load = [this](const PageRequest& rows) { return services().ledger.statementLines(query(), rows); },
        .empty = {Icon::Ledger, tr("Nothing was posted here"), tr("Try other days, or another currency.")}};
}

StatementQuery StatementsTab::query() const
{
    return {m_account->currentData().toString(), m_fund->currentData().toString(), m_currency().code(), m_from->day(),
            m_to->day()};
}

PagedTable<StatementLine>& StatementsTab::table() const
{
    return m_account->currentData().toString().isEmpty() ? *m_fundLines : *m_accountLines;
}

void StatementsTab::refresh()
{
    // A fund's statement needs a fund.
    if (const StatementQuery asked = query();
        asked.account.isEmpty() && (asked.fund.isEmpty() || asked.fund == ownMoney))
        chooseEvenIfUnknown(m_fund, defaultFund);
    const auto clearTiles = [this] {
        for (StatTile* tile : {m_opening, m_debits, m_credits, m_closing})
            tile->setFigure(u"–"_qs);
    };
    if (std::exchange(m_shown, query()) == query()) {
        table().refresh();
    } else {
        m_readingSummary.drop();
        clearTiles();
        for (PagedTable<StatementLine>* lines : {m_accountLines, m_fundLines}) {
            lines->select({});
            lines->setVisible(lines == &table());
        }
        table().reload();
    }
    page().reread(m_readingChart, services().ledger.chart(), std::bind_front(&StatementsTab::offer, this));
    // The table tells why a statement is refused.
    page().reread(
        m_readingSummary, services().ledger.statement(query(), {.limit = 0}),
        [this](const auto& statement) { showSummary(statement.first); }, [clearTiles](const Error&) { clearTiles(); });
}

void StatementsTab::offer(const Chart& chart)
{
    QList<Choice> accounts{{{}, tr("A whole fund")}};
    for (const LedgerAccount& each : chart.accounts())
        accounts += Choice{each.name, each.title};
    offerChoices(m_account, accounts);
    offerChoices(m_fund,
                 QList<Choice>{{{}, tr("All money")}, {ownMoney, tr("Own money")}} + DeskWords::funds(chart.funds()));
}

void StatementsTab::showSummary(const LedgerStatement& statement)
{
    const auto balance = [&statement](const Money& amount) { return formatBalance(amount, statement.isOfFund); };
    const auto inCurrency = [&statement](const QString& caption) {
        return tr("%1, %2").arg(caption, statement.opening.currency().code());
    };
    m_opening->setCaption(inCurrency(tr("Opening balance")));
    m_closing->setCaption(inCurrency(tr("Closing balance")));
    m_opening->setFigure(balance(statement.opening));
    m_debits->setCaption(inCurrency(debitsCaption(statement.isOfFund)));
    m_debits->setFigure(formatAmount(statement.debits));
    m_credits->setCaption(inCurrency(creditsCaption(statement.isOfFund)));
    m_credits->setFigure(formatAmount(statement.credits));
    m_closing->setFigure(balance(statement.closing()));
}

void StatementsTab::focusOn(const Focus& focus)
{
    if (!focus.contains("account") && !focus.contains("fund"))
        return;
    chooseEvenIfUnknown(m_account, focus.value("account"));
    chooseEvenIfUnknown(m_fund, focus.value("fund"));
    m_from->setDay(focus.value("from"));
    m_to->setDay(focus.value("to"));
    refresh();
}

void StatementsTab::openEntry(const StatementLine& line)
{
    page().focusOn({{"tab", "journal"}, {"entry", QString::number(line.entry.value)}});
}

} // namespace diwan
