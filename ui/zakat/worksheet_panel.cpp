#include "ui/zakat/worksheet_panel.h"

#include "models/formats/typed_text.h"
#include "models/zakat/policy_words.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/scroll_pane.h"
#include "ui/zakat/price_forms.h"

#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QTimer>

namespace diwan {

WorksheetPanel::WorksheetPanel(std::function<void()> onEdited)
    : Card(tr("What the payer owns and owes"))
    , m_onEdited(std::move(onEdited))
{
    QVBoxLayout* column = makeColumn({nullptr});
    column->insertLayout(0, m_rows);
    auto* scroll = qobject_cast<QScrollArea*>(makeScrollPane(column));

    QPushButton* add = makeButton({"addLine", tr("Add"), Icon::Plus});
    QMenu* menu = &addMenuTo(*add);
    const auto offer = [this, menu, scroll](std::optional<AssetKind> kind) {
        const auto addAndFocus = [this, kind, scroll] {
            WorksheetLine* line = addLine(kind);
            line->setFocus();
            // The line has its place only once the layout has run.
            QTimer::singleShot(0, line, [scroll, line] { scroll->ensureWidgetVisible(line); });
        };
        addMenuAction(
            *menu, {"add-" + (kind ? codeOf(*kind) : "debt"), WorksheetLine::titleOf(kind), Icon::None, addAndFocus});
    };
    std::ranges::for_each(valuesOf<AssetKind>(), offer);
    menu->addSeparator();
    offer(std::nullopt);
    addToHeader(add);

    body().addWidget(scroll, 1);
    QHBoxLayout* prices = makeRow({}, space::medium);
    for (const Metal metal : valuesOf<Metal>())
        prices->addLayout(makePriceFields(metal), 1);
    body().addLayout(prices);
    setFocusProxy(addLine(AssetKind::Cash));
    for (const auto kind :
         {std::optional(AssetKind::Gold), std::optional(AssetKind::Shares), std::optional<AssetKind>()})
        addLine(kind);
}

QLayout* WorksheetPanel::makePriceFields(Metal metal)
{
    PriceFields& fields = m_prices.at(size_t(metal));
    const QString title = metal == Metal::Gold ? tr("Gold price") : tr("Silver price");
    fields.price = new QLineEdit;
    nameControl(fields.price, codeOf(metal) + "Price", title);
    connect(fields.price, &QLineEdit::textEdited, this, [&fields] { fields.origin.clear(); });
    connect(fields.price, &QLineEdit::textChanged, this, m_onEdited);
    fields.unit = makeChoice(codeOf(metal) + "Unit", tr("%1: unit").arg(title),
                             DeskWords::choicesOf<WeightUnit>({tr("a gram"), tr("a troy oz")}),
                             [this](const QString&) { m_onEdited(); });
    fields.note = new Label({}, TextRole::Caption);
    fields.note->setObjectName(codeOf(metal) + "Note");
    QVBoxLayout* column = makeColumn({new Label(title, TextRole::Muted), fields.note}, space::tight);
    column->insertLayout(1, makeRow({fields.price, fields.unit}, space::tight));
    return column;
}

WorksheetLine* WorksheetPanel::addLine(std::optional<AssetKind> kind)
{
    auto* line = new WorksheetLine("line" + QString::number(m_lines.size() + 1), kind, m_onEdited);
    m_lines += line;
    m_rows->addWidget(line);
    return line;
}

void WorksheetPanel::setPrice(Metal metal, const std::optional<MetalPrice>& price, QDate today)
{
    PriceFields& fields = m_prices.at(size_t(metal));
    fields.origin =
        price ? tr("The book's, %1").arg(PriceForms::ageOf(*price, today)) : tr("The book has no recent one");
    fields.price->setText(price ? typedNumber(price->price.toString()) : QString());
    chooseValue(fields.unit, codeOf(price ? price->unit : WeightUnit::Gram));
}

WorksheetRequest WorksheetPanel::request(const QString& currency) const
{
    WorksheetRequest sheet{currency};
    for (const Metal metal : valuesOf<Metal>()) {
        sheet.prices.insert(codeOf(metal), plainNumber(m_prices.at(size_t(metal)).price->text()));
        sheet.prices.insert(codeOf(metal) + "_per", m_prices.at(size_t(metal)).unit->currentData().toString());
    }
    for (const WorksheetLine* line : m_lines) {
        if (const std::optional<TypedFields> fields = line->fields())
            (line->isDebt() ? sheet.debts : sheet.assets) += *fields;
    }
    return sheet;
}

void WorksheetPanel::showProblems(const QList<Violation>& violations)
{
    int assets = 0;
    int debts = 0;
    for (WorksheetLine* line : std::as_const(m_lines)) {
        if (!line->fields())
            line->showProblems({}, {});
        else
            line->showProblems(line->isDebt() ? QString("debts[%1]").arg(debts++) : QString("assets[%1]").arg(assets++),
                               violations);
    }
    for (const Metal metal : valuesOf<Metal>()) {
        const PriceFields& fields = m_prices.at(size_t(metal));
        const auto found = std::ranges::find(violations, "prices." + codeOf(metal), &Violation::field);
        fields.note->setText(found == violations.end() ? fields.origin : found->message);
        fields.note->setTone(found == violations.end() ? Tone::Neutral : Tone::Error);
    }
}

} // namespace diwan
