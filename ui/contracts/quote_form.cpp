#include "ui/contracts/quote_form.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "services/contracts/contract_papers.h"
#include "ui/contracts/terms_fields.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/stat_tile.h"

namespace diwan {

namespace {

/// Under the paths that the fields have in a contract.
struct QuoteRequest {
    TermsRequest terms;

    Checked<Terms> check(Validator& validator) const { return validator.nested("terms", terms); }
};

} // namespace

QuoteForm::QuoteForm(const Desk& desk, const std::function<void(const TermsRequest&)>& onAccepted, QWidget* parent)
    : FormDialog("quoteForm", tr("Murabaha quote"), tr("Make a contract…"), parent)
    , m_desk(desk)
    , m_instalment(new StatTile("quotedInstalment", tr("Instalment")))
    , m_rate(new StatTile("quotedRate", tr("Effective rate")))
    , m_chart(new BarChart(
          "scheduleChart", tr("Cost and profit in each instalment"),
          {.series = {{tr("Cost"), SeriesColor::Green}, {tr("Profit"), SeriesColor::Blue, SeriesStyle::Dashed}},
           .categoryTitle = tr("Instalment"),
           .axisText = [this](qint64 minor) { return formatCompactMoney(inItsCurrency(minor)); },
           .hoverText = [this](qint64 minor) { return formatMoney(inItsCurrency(minor)); },
           .emptyText = tr("Give the cost, a rate or a profit, and the months")}))
    , m_schedule(new PagedTable(desk.caller, scheduleSpec()))
{
    TermsFields::add(*this, desk);
    setAside(makePreview());
    const auto request = [this] { return QuoteRequest{TermsFields::read(*this)}; };
    checkAs(request);
    onChanged([this] { showQuote(); });
    onSubmit([this, request, onAccepted] {
        validated(request(), {});
        finish();
        onAccepted(request().terms);
    });
}

QWidget* QuoteForm::makePreview()
{
    auto* card = new Card;
    card->body().addWidget(m_chart);
    card->setFixedHeight(5 * space::control);
    auto* preview = new QWidget;
    QVBoxLayout* column = makeColumn({card});
    column->insertLayout(0, makeRow({m_instalment, m_rate}));
    column->addWidget(m_schedule, 1);
    m_schedule->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview->setLayout(column);
    preview->setFixedSize(16 * space::control, 13 * space::control + space::medium);
    return preview;
}

TableSpec<Instalment> QuoteForm::scheduleSpec() const
{
    using Row = const Instalment&;
    return {
        .name = "quotedSchedule",
        .accessibleName = tr("Schedule"),
        .columns = {{tr("Due"), [](Row row) { return formatDate(row.due); }, {}, CellKind::Date, ColumnWidth::Stretch},
                    {tr("Cost"), [](Row row) { return formatAmount(row.principal); }, {}, CellKind::Amount},
                    {tr("Profit"), [](Row row) { return formatAmount(row.profit); }, {}, CellKind::Amount},
                    {tr("Instalment"), [](Row row) { return formatAmount(row.amount()); }, {}, CellKind::Amount}},
        .rows = [this] { return m_terms ? m_terms->schedule : QList<Instalment>(); },
        .empty = {Icon::Contracts, tr("No schedule yet"), {}}};
}

Money QuoteForm::inItsCurrency(qint64 minorUnits) const
{
    return {minorUnits, m_terms ? m_terms->cost.currency() : m_desk.currency()};
}

void QuoteForm::showQuote()
{
    m_terms = ifValid(TermsFields::read(*this), {});
    const QList<Instalment> rows = m_terms ? m_terms->schedule : QList<Instalment>();
    constexpr qsizetype mostBars = 60;
    const qsizetype step = (rows.size() + mostBars - 1) / mostBars;
    QStringList numbers;
    QList<QList<qint64>> parts(2);
    for (qsizetype index = 0; index < rows.size(); index += step) {
        numbers += formatCount(index + 1);
        parts[0] += rows[index].principal.minorUnits();
        parts[1] += rows[index].profit.minorUnits();
    }
    m_chart->setBars(numbers, parts);
    m_schedule->refresh();
    if (!m_terms) {
        for (StatTile* tile : {m_instalment, m_rate})
            tile->setFigure(u"–"_qs);
        return setSummary({});
    }
    m_instalment->setFigure(formatMoney(rows.first().amount()),
                            tr("The last is %1").arg(formatAmount(rows.last().amount())));
    m_rate->setFigure(tr("%1 %").arg(formatDecimal(m_terms->effectiveRatePercent, 2)),
                      tr("A year, on what is still owed"));
    const auto save = [this] {
        const QDate today = m_desk.today();
        PdfSaving::ask(m_desk, banner(), disclosureOfQuote(*m_terms, today),
                       "murabaha-quote-" + isoText(today) + ".pdf");
    };
    setSummary(tr("Cost %1 + profit %2 = price %3.")
                   .arg(formatAmount(m_terms->cost), formatAmount(m_terms->profit), formatMoney(m_terms->price())),
               {"saveQuote", tr("Save as a PDF…"), Icon::Save, save});
}

} // namespace diwan
