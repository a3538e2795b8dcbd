#include "ui/contracts/contract_panel.h"

#include "models/formats/formats.h"
#include "ui/contracts/contract_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"

namespace diwan {

namespace {

ContractStatus statusAfter(const Contract& contract)
{
    return static_cast<ContractStatus>(contract.steps.size());
}

} // namespace

QString ContractPanel::statusName(ContractStatus status)
{
    return std::array{tr("Promised"), tr("Purchased"), tr("Possessed"), tr("Active")}.at(size_t(status));
}

Cell ContractPanel::statusCell(const Standing& standing)
{
    if (standing.arrears.isPositive())
        return {tr("In arrears"), Tone::Warning};
    return {statusName(standing.status), standing.status == ContractStatus::Active ? Tone::Success : Tone::Info};
}

ContractPanel::ContractPanel(Caller& caller, const std::function<void(const Contract&, ContractStatus)>& onNextStep)
    : m_card(new Card)
    , m_nextStep(makeButton({"nextStep", tr("Next step"), Icon::Forward,
                             [this, onNextStep] { onNextStep(m_view->contract, statusAfter(m_view->contract)); }},
                            ButtonKind::Primary))
    , m_details(new DetailsGrid("contractDetails"))
    , m_schedule(new PagedTable(caller, scheduleSpec()))
{
    setObjectName("contractPanel");
    m_card->addToHeader(m_nextStep);
    m_card->body().addLayout(makeStages());
    m_card->body().addWidget(m_details);
    QVBoxLayout* column = makeColumn({m_card, m_schedule});
    column->setStretchFactor(m_schedule, 1);
    setLayout(column);
    setFixedWidth(13 * space::control);
    hide();
}

QLayout* ContractPanel::makeStages()
{
    QHBoxLayout* row = makeRow({}, space::tight);
    for (size_t index = 0; index < codes<ContractStatus>.size(); ++index) {
        const Stage stage{new IconView(Icon::Check, 14), new Label(statusName(static_cast<ContractStatus>(index))),
                          new Label({}, TextRole::Caption)};
        QVBoxLayout* column = makeColumn({stage.date}, 0);
        column->insertLayout(0, makeRow({stage.mark, stage.name}, space::tight));
        row->addLayout(column, 1);
        m_stages.push_back(stage);
    }
    return row;
}

TableSpec<Instalment> ContractPanel::scheduleSpec() const
{
    using Row = const Instalment&;
    const auto due = [this](Row row) {
        const bool isLate = m_view && m_view->standing.status == ContractStatus::Active && row.due < m_view->date;
        return isLate ? Cell(tr("%1, late").arg(formatDate(row.due)), Tone::Warning) : Cell(formatDate(row.due));
    };
    return {.name = "scheduleTable",
            .accessibleName = tr("Schedule"),
            .columns = {{tr("Due"), due, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Profit"), [](Row row) { return formatAmount(row.profit); }, {}, CellKind::Amount},
                        {tr("Instalment"), [](Row row) { return formatAmount(row.amount()); }, {}, CellKind::Amount}},
            .rows = [this] { return m_view ? m_view->contract.terms.schedule : QList<Instalment>(); }};
}

void ContractPanel::showContract(const ContractView& view)
{
    show();
    const bool isAnother = !m_view || m_view->contract.id != view.contract.id;
    m_view = view;
    const Contract& contract = view.contract;
    const Terms& terms = contract.terms;
    const bool isActive = contract.status() == ContractStatus::Active;

    m_card->setTitle(contract.number);
    m_nextStep->setVisible(!isActive);
    if (!isActive)
        m_nextStep->setText(StepForm::actionFor(statusAfter(contract)));
    for (qsizetype index = 0; const Stage& stage : m_stages) {
        const QDate reached = contract.steps.value(index++);
        stage.mark->setIcon(reached.isValid() ? Icon::Check : Icon::Forward,
                            reached.isValid() ? Tone::Success : Tone::Neutral);
        stage.name->setEnabled(reached.isValid());
        stage.date->setText(reached.isValid() ? formatDate(reached) : tr("To come"));
    }
    const QString profit = terms.ratePercent ? tr("%1 + %2 at %3 %")
                                                   .arg(formatAmount(terms.cost), formatAmount(terms.profit),
                                                        formatDecimal(*terms.ratePercent))
                                             : tr("%1 + %2").arg(formatAmount(terms.cost), formatAmount(terms.profit));
    const Standing& standing = view.standing;
    m_details->setDetails(
        {{tr("Customer"), contract.customer},
         {tr("Asset"), contract.asset},
         {tr("Supplier"), contract.supplier},
         {tr("Cost + profit"), profit},
         {tr("Price"), formatMoney(terms.price()), TextRole::Strong},
         {tr("Down payment"), formatMoney(terms.downPayment)},
         {tr("Schedule"),
          tr("%1, in effect %2 % a year").arg(titleOf(terms.method), formatDecimal(terms.effectiveRatePercent, 2))},
         {tr("Outstanding"), isActive ? formatMoney(standing.outstanding) : QString(), TextRole::Strong},
         {tr("Arrears"),
          standing.daysLate == 0
              ? QString()
              : tr("%1, days late: %2").arg(formatMoney(standing.arrears), formatCount(standing.daysLate))}});
    if (isAnother)
        m_schedule->reload();
    else
        m_schedule->refresh();
}

} // namespace diwan
