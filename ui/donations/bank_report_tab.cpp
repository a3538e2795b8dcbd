#include "ui/donations/bank_report_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/bank_forms.h"
#include "ui/donations/match_form.h"
#include "ui/widgets/day_field.h"
#include "ui/widgets/stat_tile.h"

namespace diwan {

namespace {

Cell verdictOnStatement(const BankStatement& statement)
{
    const QString problem = statement.problem();
    if (statement.changesCurrency())
        return {BankReportTab::tr("Two currencies"), Tone::Warning, problem};
    if (statement.isUnbalanced())
        return {BankReportTab::tr("Gap of %1").arg(formatAmount(*statement.gap())), Tone::Warning, problem};
    if (statement.gap())
        return {BankReportTab::tr("Adds up"), Tone::Success};
    return {BankReportTab::tr("Not checked"), Tone::Neutral,
            BankReportTab::tr("It lacks an opening or a closing balance.")};
}

} // namespace

BankReportTab::BankReportTab(DeskPage& page)
    : DeskTab(page, "bankTab")
    , m_currency(makeFilter("bankCurrency", tr("Currency"), {}, [this](const QString&) { questionChanged(); }))
    , m_day(new DayField("bankDay", tr("As at"), tr("The latest"), [this] { questionChanged(); }))
    , m_bank(new StatTile("atBank", tr("At the bank")))
    , m_book(new StatTile("inBook", tr("In the book")))
    , m_difference(new StatTile("bankDifference", tr("Difference")))
    , m_causes(new PagedTable(desk().caller, causesSpec()))
    , m_statements(new PagedTable(desk().caller, statementsSpec()))
{
    m_currency->hide();
    m_statements->sortBy("date", Qt::DescendingOrder);
    m_causes->onActivated(std::bind_front(&BankReportTab::openCause, this));
    const auto matchByHand = [this] {
        const Currency currency = m_report ? m_report->bank.currency() : desk().currency();
        (new MatchForm(this->page(), currency, m_report ? m_report->from : QDate()))->open();
    };
    layOut({new Label(tr("As at"), TextRole::Muted), m_day, m_currency, nullptr,
            makeButton(BankForms::importAction(page)),
            makeButton({"openItems", tr("Open items…"), Icon::None, matchByHand})},
           {{m_causes, 10}, {m_statements, 11}});
    static_cast<QVBoxLayout*>(layout())->insertLayout(1, makeRow({m_bank, m_book, m_difference}, space::medium));
}

TableSpec<BankReport::Line> BankReportTab::causesSpec() const
{
    using Row = const BankReport::Line&;
    return {
        .name = "causeTable",
        .accessibleName = tr("What explains the difference"),
        .columns =
            {{tr("Explained by"), [](Row row) { return titleOf(row.cause); }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Entries"),
              [](Row row) { return row.count ? formatCount(*row.count) : QString(); },
              {},
              CellKind::Amount},
             {tr("Amount"), [](Row row) { return formatAmount(row.amount); }, {}, CellKind::Amount}},
        .rows = [this] { return m_report ? m_report->lines : QList<BankReport::Line>(); },
        .empty = {Icon::Ledger, tr("Nothing to compare yet"), tr("The bank's side comes from its statements.")}};
}

TableSpec<BankStatement> BankReportTab::statementsSpec() const
{
    using Row = const BankStatement&;
    const auto account = [](Row row) { return row.account.isEmpty() ? tr("Not named") : row.account; };
    return {
        .name = "bankStatementTable",
        .accessibleName = tr("Bank statements"),
        .columns = {{tr("Statement to"), [](Row row) { return formatDate(row.closingDate); }, "date", CellKind::Date},
                    {tr("Account"), account, "account", CellKind::Text, ColumnWidth::Stretch},
                    {tr("Closing"),
                     [](Row row) { return row.closing ? formatMoney(*row.closing) : QString(); },
                     {},
                     CellKind::Amount},
                    {tr("Check"), verdictOnStatement, {}, CellKind::Status}},
        .key = [](Row row) { return QString::number(row.id); },
        .load = [this](const PageRequest& rows) { return services().bank.statements(rows); },
        .empty = {Icon::Import, tr("No statements yet"), tr("Import one, or drop its file on the window.")}};
}

void BankReportTab::questionChanged()
{
    m_reading.drop();
    refresh();
}

void BankReportTab::refresh()
{
    m_statements->refresh();
    page().reread(m_reading, services().bank.report(m_currency->currentData().toString(), m_day->day()),
                  std::bind_front(&BankReportTab::showReport, this), [this](const Error& error) {
                      const bool hadChoice = m_currency->count() > 0;
                      showReport(std::nullopt);
                      if (error.code() != u"no-statements")
                          page().banner().showError(error);
                      else if (hadChoice)
                          refresh();
                  });
}

void BankReportTab::showReport(const std::optional<BankReport>& report)
{
    m_report = report;
    m_causes->refresh();
    offerChoices(m_currency, DeskWords::currencies(report ? report->currencies : QList<Currency>()));
    m_currency->setVisible(m_currency->count() > 1);
    if (!report) {
        for (StatTile* tile : {m_bank, m_book, m_difference})
            tile->setFigure(u"–"_qs);
        return;
    }
    {
        const QSignalBlocker quiet(m_currency);
        chooseValue(m_currency, report->bank.currency().code());
    }
    const QString day = tr("At the end of %1").arg(formatDate(report->date));
    m_bank->setFigure(formatMoney(report->bank),
                      report->hasBalances ? day : tr("Counted from zero: no balance is stated"));
    m_book->setFigure(formatMoney(report->book), day);
    const bool isReconciled = std::ranges::all_of(report->lines, [](const BankReport::Line& line) {
        return line.amount.isZero() && line.count.value_or(0) == 0;
    });
    m_difference->setFigure(formatMoney(report->difference()), isReconciled ? tr("Reconciled") : tr("Explained below"),
                            isReconciled ? Tone::Success : Tone::Neutral);
}

void BankReportTab::openCause(const BankReport::Line& line)
{
    using enum DifferenceCause;
    if (line.cause == OpenCredits || line.cause == OpenDebits)
        page().focusOn({{"tab", "reconcile"}});
    else if (line.cause == OpenReceipts || line.cause == OpenPayments)
        (new MatchForm(page(), line.amount.currency(), m_report->from, m_report->date))->open();
}

} // namespace diwan
