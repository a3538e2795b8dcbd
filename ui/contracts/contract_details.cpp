#include "ui/contracts/contract_details.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/scroll_pane.h"

#include <QTabWidget>

namespace diwan {

ContractDetails::ContractDetails(Caller& caller, const std::function<void(int)>& onReverse)
    : m_tabs(makeTabs("contractDetailTabs", tr("Parts of the contract")))
    , m_figures(new DetailsGrid("contractDetails"))
    , m_schedule(new PagedTable(caller, scheduleSpec()))
    , m_chart(new BarChart("contractChart", tr("Instalments that are met, overdue and to come"),
                           {.series = {{tr("Met"), SeriesColor::Green},
                                       {tr("Overdue"), SeriesColor::Amber, SeriesStyle::Dotted},
                                       {tr("To come"), SeriesColor::Grey, SeriesStyle::Dashed}},
                            .categoryTitle = tr("Instalment"),
                            .axisText =
                                [this](qint64 minor) {
                                    return m_view ? formatCompactMoney({minor, m_view->contract.currency()})
                                                  : QString();
                                },
                            .hoverText =
                                [this](qint64 minor) {
                                    return m_view ? formatMoney({minor, m_view->contract.currency()}) : QString();
                                }}))
    , m_history(new PagedTable(caller, historySpec()))
{
    auto* figures = new Card;
    figures->body().addWidget(makeScrollPane(makeColumn({m_figures, nullptr})));
    auto* chart = new Card;
    chart->body().addWidget(m_chart);

    auto* reason = (new Label({}, TextRole::Muted))->wrapped();
    const auto showReason = [reason](const ContractEvent* event) {
        reason->setText(event ? event->reason : QString());
    };
    QPushButton* reverse =
        RowButtons<ContractEvent>(m_history, showReason)
            .add(
                "reverseEntry", tr("Reverse…"), [onReverse](const ContractEvent& event) { onReverse(event.number); },
                [this](const ContractEvent& event) {
                    return event.isReversible() && !m_view->contract.reversalOf(event.number);
                });
    QHBoxLayout* footer = makeRow({reason, reverse});
    footer->setStretchFactor(reason, 1);
    auto* history = new QWidget;
    QVBoxLayout* column = makeColumn({m_history});
    column->addLayout(footer);
    history->setLayout(column);

    m_tabs->addTab(figures, tr("Summary"));
    m_tabs->addTab(m_schedule, tr("Schedule"));
    m_tabs->addTab(chart, tr("Chart"));
    m_tabs->addTab(history, tr("History"));
    setLayout(makeColumn({m_tabs}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
}

TableSpec<Due> ContractDetails::scheduleSpec() const
{
    using Row = const Due&;
    const auto unpaid = [this](Row row) {
        if (!m_view->standing.isSold())
            return Cell();
        if (row.unpaid.isZero())
            return Cell(u"–"_qs);
        return row.due < m_view->date ? Cell(tr("%1, late").arg(formatAmount(row.unpaid)), Tone::Warning)
                                      : Cell(formatAmount(row.unpaid));
    };
    return {
        .name = "scheduleTable",
        .accessibleName = tr("Schedule"),
        .columns = {{tr("Due"), [](Row row) { return formatDate(row.due); }, {}, CellKind::Date, ColumnWidth::Stretch},
                    {tr("Profit"), [](Row row) { return formatAmount(row.profit); }, {}, CellKind::Amount},
                    {tr("Instalment"), [](Row row) { return formatAmount(row.amount()); }, {}, CellKind::Amount},
                    {tr("Unpaid"), unpaid, {}, CellKind::Amount}},
        .rows = [this] { return m_view ? m_view->standing.schedule : QList<Due>(); }};
}

TableSpec<ContractEvent> ContractDetails::historySpec() const
{
    using Row = const ContractEvent&;
    const auto what = [this](Row row) {
        const QString title = row.kind == EventKind::Reversal ? tr("Reversal of no. %1").arg(row.refersTo)
                              : row.method && !row.amount.isZero()
                                  ? tr("%1 · %2").arg(titleOf(row.kind), titleOf(*row.method))
                                  : titleOf(row.kind);
        return m_view->contract.reversalOf(row.number) ? tr("(Reversed) %1").arg(title) : title;
    };
    const auto latestFirst = [this] {
        return m_view ? QList<ContractEvent>(m_view->contract.events.crbegin(), m_view->contract.events.crend())
                      : QList<ContractEvent>();
    };
    return {.name = "historyTable",
            .accessibleName = tr("History"),
            .columns = {{tr("No."), [](Row row) { return formatCount(row.number); }, {}, CellKind::Amount},
                        {tr("Date"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date},
                        {tr("What"), what, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Amount"),
                         [](Row row) { return row.amount.isZero() ? QString() : formatAmount(row.amount); },
                         {},
                         CellKind::Amount}},
            .key = [](Row row) { return QString::number(row.id.value); },
            .rows = latestFirst};
}

void ContractDetails::showContract(const ContractView& view)
{
    const bool isAnother = !m_view || m_view->contract.id != view.contract.id;
    m_view = view;
    showFigures();
    showChart();
    for (TablePanel* table : std::initializer_list<TablePanel*>{m_schedule, m_history})
        (table->*(isAnother ? &TablePanel::reload : &TablePanel::refresh))();
}

void ContractDetails::showHistory()
{
    m_tabs->setCurrentIndex(m_tabs->count() - 1);
}

void ContractDetails::showFigures()
{
    const auto& [contract, date, standing, card] = *m_view;
    const Terms& terms = contract.terms;
    const auto ifAny = [](const Money& amount) { return amount.isZero() ? QString() : formatMoney(amount); };
    const bool isActive = standing.status == ContractStatus::Active;
    const QString sum = tr("%1 + %2").arg(formatAmount(standing.cost), formatAmount(standing.profit));
    m_figures->setDetails(
        {{tr("Customer"), contract.customer},
         {tr("Asset"), tr("%1, from %2").arg(contract.asset, contract.supplier)},
         {tr("Outstanding"), standing.isSold() ? formatMoney(standing.outstanding) : QString(), TextRole::Strong},
         {tr("Arrears"),
          standing.daysLate == 0
              ? QString()
              : tr("%1, days late: %2").arg(formatMoney(standing.arrears), formatCount(standing.daysLate)),
          TextRole::Strong},
         {tr("Next due"),
          isActive && standing.daysLate == 0
              ? tr("%1 on %2").arg(formatMoney(standing.dueBy(standing.oldestDue)), formatDate(standing.oldestDue))
              : QString()},
         {tr("Late charge owed"), ifAny(standing.lateCharge)},
         {standing.credit.isNegative() ? tr("Owed back") : tr("Customer's credit"),
          ifAny(std::max(standing.credit, -standing.credit)), TextRole::Strong},
         {tr("Saved card"), !isActive || card.state == CardState::None ? QString()
                            : card.state == CardState::Saved           ? tr("Due instalments are collected from it")
                                                                       : tr("Stopped. %1").arg(card.problem)},
         {tr("Deposit held"), ifAny(standing.deposit)},
         {tr("Owed to supplier"), ifAny(standing.owedToSupplier)},
         {tr("Written off"), ifAny(standing.writtenOff)},
         {tr("Price"), formatMoney(standing.price()), standing.isSold() ? TextRole::Body : TextRole::Strong},
         {tr("Cost + profit"), terms.ratePercent ? tr("%1 at %2 %").arg(sum, formatDecimal(*terms.ratePercent)) : sum},
         {tr("Down payment"), ifAny(terms.downPayment)},
         {tr("Paid in all"), ifAny(standing.paid)},
         {tr("Waived"), ifAny(standing.waived)},
         {tr("Rebate"), ifAny(standing.rebate)},
         {tr("Unearned profit"), ifAny(standing.unearnedProfit)},
         {tr("Schedule"),
          tr("%1, in effect %2 % a year").arg(titleOf(terms.method), formatDecimal(terms.effectiveRatePercent, 2))},
         {tr("Regime"), titleOf(contract.regime)},
         {tr("Late charge"), lateChargeInWords(contract.regime, contract.lateChargePercent)}});
}

void ContractDetails::showChart()
{
    constexpr qsizetype mostBars = 60;
    const Standing& standing = m_view->standing;
    const qsizetype inEach = (standing.schedule.size() + mostBars - 1) / mostBars;
    QStringList months;
    QList<QList<qint64>> parts(3);
    for (qsizetype index = 0; const Due& row : standing.schedule) {
        if (index++ % inEach == 0) {
            months += formatMonth(row.due);
            for (QList<qint64>& part : parts)
                part += 0;
        }
        const Money unpaid = standing.isSold() ? row.unpaid : row.amount();
        parts[0].last() += (row.amount() - unpaid).minorUnits();
        parts[standing.isSold() && row.due < m_view->date ? 1 : 2].last() += unpaid.minorUnits();
    }
    m_chart->setBars(months, parts);
}

} // namespace diwan
