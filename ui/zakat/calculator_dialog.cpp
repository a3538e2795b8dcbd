#include "ui/zakat/calculator_dialog.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "models/validation/validator.h"
#include "services/zakat/price_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/pdf_saving.h"
#include "ui/donations/donation_form.h"
#include "ui/widgets/stat_tile.h"
#include "ui/zakat/run_forms.h"
#include "ui/zakat/steps_view.h"
#include "ui/zakat/worksheet_panel.h"

#include <QLineEdit>
#include <QTabWidget>

namespace diwan {

namespace {

QList<CalculatorDialog::Outcome> underEach(const WorksheetRequest& request, const QList<NamedPolicy>& policies)
{
    QList<CalculatorDialog::Outcome> outcomes;
    for (const NamedPolicy& policy : policies) {
        try {
            outcomes += {policy, calculateZakat(validated(request, {}), policy.rules), {}};
        } catch (const Error& error) {
            outcomes += {policy, {}, error};
        }
    }
    return outcomes;
}

} // namespace

CalculatorDialog::CalculatorDialog(DeskPage& page, Currency currency, PolicyShelf shelf)
    : SheetDialog("calculator", tr("Zakat calculator"), {1'160, 660}, &page)
    , m_page(page)
    , m_shelf(std::move(shelf))
    , m_payer(new QLineEdit)
    , m_currency(makeChoice("calculatorCurrency", tr("Currency"), DeskWords::allCurrencies(currency),
                            [this](const QString&) { readPrices(); }))
    , m_policy(makeChoice("calculatorPolicy", tr("Policy"), RunForms::policies(m_shelf),
                          [this](const QString&) { showChosen(); }))
    , m_sheet(new WorksheetPanel([this] { calculate(); }))
    , m_due(new StatTile("calculatedDue", tr("Zakat due")))
    , m_steps(new StepsView("calculatorSteps"))
    , m_comparison(new PagedTable(page.desk().caller, comparisonSpec()))
{
    setSubtitle(tr("For one payer, whose year of holding is complete"));
    nameControl(m_payer, "payer", tr("Payer"));
    m_payer->setPlaceholderText(tr("The payer's name"));
    m_payer->setFixedWidth(7 * space::control);
    for (QWidget* control : std::initializer_list<QWidget*>{m_payer, m_currency, m_policy})
        addToHeader(control);

    auto* working = new Card;
    working->body().addWidget(m_steps);
    QTabWidget* tabs = makeTabs("calculatorTabs", tr("Working and comparison"));
    tabs->addTab(working, tr("Working"));
    tabs->addTab(m_comparison, tr("Compare policies"));
    m_comparison->onActivated([this](const Outcome& row) { chooseValue(m_policy, row.policy.reference()); });
    auto* result = new QWidget;
    QVBoxLayout* column = makeColumn({m_due});
    column->addWidget(tabs, 1);
    result->setLayout(column);
    QHBoxLayout* both = makeRow({}, space::medium);
    for (QWidget* half : std::initializer_list<QWidget*>{m_sheet, result}) {
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        both->addWidget(half, 1);
    }
    body().addLayout(both, 1);

    m_save = addButton({"saveCalculation", tr("Save as a PDF…"), Icon::Save, [this] { save(); }});
    m_takeFitr = addButton({"takeFitr", tr("Take the fitr…"), Icon::None, [this] { takePayment(fitrFund); }});
    m_takeZakat = addButton({"takeZakat", tr("Take the payment…"), Icon::None, [this] { takePayment(zakatFund); }},
                            ButtonKind::Primary);
    m_sheet->setFocus();
    readPrices();
}

TableSpec<CalculatorDialog::Outcome> CalculatorDialog::comparisonSpec() const
{
    using Row = const Outcome&;
    const auto figure = [](auto pick) {
        return [pick](Row row) {
            const std::optional<Money> amount = row.calculation ? std::optional(pick(*row.calculation)) : std::nullopt;
            return amount ? Cell(formatAmount(*amount))
                          : Cell(u"–"_qs, Tone::Neutral, row.error ? row.error->summary() : QString());
        };
    };
    const auto inKind = [](Row row) {
        QStringList dues;
        for (const DueInKind& due : row.calculation ? row.calculation->inKind : QList<DueInKind>())
            dues += due.describe();
        return dues.join("; ");
    };
    return {.name = "comparisonTable",
            .accessibleName = tr("The zakat under each policy"),
            .columns = {{tr("Policy"), [](Row row) { return row.policy.name; }},
                        {tr("Nisab"), figure([](const Calculation& each) { return each.nisab; }), {}, CellKind::Amount},
                        {tr("Wealth"), figure([](const Calculation& each) { return each.base; }), {}, CellKind::Amount},
                        {tr("Due"), figure([](const Calculation& each) { return each.due; }), {}, CellKind::Amount},
                        {tr("In kind"), inKind, {}, CellKind::Text, ColumnWidth::Stretch}},
            .key = [](Row row) { return row.policy.reference(); },
            .rows = [this] { return m_outcomes; }};
}

void CalculatorDialog::readPrices()
{
    // Those of the last currency must not be used for this one, even for a moment.
    const auto show = [this](const QList<MetalPrice>& prices) {
        for (const Metal metal : valuesOf<Metal>()) {
            const auto found = std::ranges::find(prices, metal, &MetalPrice::metal);
            m_sheet->setPrice(metal, found == prices.end() ? std::nullopt : std::optional(*found),
                              m_page.desk().today());
        }
        calculate();
    };
    show({});
    m_page.desk().caller.latest(
        m_readingPrices, this,
        m_page.services().prices.usableToday(Currency::parse(m_currency->currentData().toString())), show,
        [this](const Error& error) { banner().showError(error); });
}

void CalculatorDialog::calculate()
{
    auto work = [request = m_sheet->request(m_currency->currentData().toString()), policies = m_shelf.latest()] {
        return underEach(request, policies);
    };
    const auto show = [this](const QList<Outcome>& outcomes) {
        m_outcomes = outcomes;
        m_comparison->refresh();
        showChosen();
    };
    m_page.desk().caller.latest(m_calculating, this, taskOf(std::move(work)), show,
                                [this](const Error& error) { banner().showError(error); });
}

const CalculatorDialog::Outcome* CalculatorDialog::chosen() const
{
    const auto found = std::ranges::find(m_outcomes, m_policy->currentData().toString(),
                                         [](const Outcome& each) { return each.policy.reference(); });
    return found == m_outcomes.end() ? nullptr : &*found;
}

void CalculatorDialog::showChosen()
{
    const Outcome* outcome = chosen();
    if (!outcome)
        return;
    const std::optional<Calculation>& result = outcome->calculation;
    m_sheet->showProblems(outcome->error ? outcome->error->violations() : QList<Violation>());
    m_save->setEnabled(result.has_value());
    m_takeZakat->setEnabled(result && result->due > result->dueAsFitr);
    m_takeFitr->setVisible(result && result->dueAsFitr.isPositive());
    m_steps->setSteps(result ? result->steps : QList<WorkingStep>());
    if (!result) {
        const bool isOfAField = outcome->error->code() == "invalid" && !outcome->error->violations().isEmpty();
        return m_due->setFigure(
            u"–"_qs, isOfAField ? tr("Mend what is marked on the left.") : outcome->error->summary(), Tone::Warning);
    }
    QStringList notes;
    if (result->dueAsFitr.isPositive())
        notes += tr("Of which fitr: %1").arg(formatMoney(result->dueAsFitr));
    for (const DueInKind& due : result->inKind)
        notes += tr("%1: %2").arg(due.title(), due.describe());
    if (notes.isEmpty() && result->nisab)
        notes += tr("The nisab is %1").arg(formatMoney(*result->nisab));
    m_due->setFigure(formatMoney(result->due), notes.join(" · "));
}

void CalculatorDialog::save()
{
    if (const Outcome* outcome = chosen(); outcome && outcome->calculation && !m_calculating.isPending()) {
        const QDate today = m_page.desk().today();
        PdfSaving::ask(
            m_page.desk(), banner(),
            calculationPaper({{outcome->policy, *outcome->calculation}}, m_payer->text().simplified(), today),
            "zakat-calculation-" + isoText(today) + ".pdf");
    }
}

void CalculatorDialog::takePayment(const QString& fund)
{
    const Outcome* outcome = chosen();
    if (!outcome || !outcome->calculation || m_calculating.isPending())
        return;
    const Calculation& result = *outcome->calculation;
    const Money amount = fund == fitrFund ? result.dueAsFitr : result.due - result.dueAsFitr;
    DonationForm::openOn(m_page,
                         {.donor = {m_payer->text().simplified()},
                          .amount = amount.toString(),
                          .currency = amount.currency().code(),
                          .fund = fund},
                         &banner());
}

} // namespace diwan
