#include "ui/zakat/worksheet_line.h"

#include "models/formats/typed_text.h"
#include "models/zakat/calculation.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/console_style.h"

#include <QLineEdit>

namespace diwan {

WorksheetLine::WorksheetLine(const QString& name, std::optional<AssetKind> kind, std::function<void()> onEdited)
    : m_kind(kind)
    , m_onEdited(std::move(onEdited))
{
    setObjectName(name);
    auto* title = new Label(titleOf(kind));
    title->setFixedWidth(3 * space::control);
    m_row->addWidget(title);
    addFields();
    m_row->addWidget(makeIconButton({name + ".remove", tr("Remove this line"), Icon::Close, [this] {
                                         m_isRemoved = true;
                                         hide();
                                         m_onEdited();
                                     }}));
    m_problem->wrapped()->setObjectName(name + ".problem");
    m_problem->setTone(Tone::Error);
    const int indent = (3 * space::control) + space::tight;
    m_problem->setContentsMargins(isRightToLeft() ? 0 : indent, 0, isRightToLeft() ? indent : 0, 0);
    m_problem->hide();
    QVBoxLayout* column = makeColumn({m_problem}, space::tight);
    column->insertLayout(0, m_row);
    setLayout(column);
}

QString WorksheetLine::titleOf(std::optional<AssetKind> kind)
{
    return kind ? diwan::titleOf(*kind) : tr("Debt");
}

void WorksheetLine::addFields()
{
    using enum AssetKind;
    const auto either = [](const QString& no, const QString& yes) {
        return QList<Choice>{{"false", no}, {"true", yes}};
    };
    if (m_kind == Gold || m_kind == Silver) {
        addText("weight", tr("Weight"));
        addChoice("weighing", tr("Unit"), DeskWords::choicesOf<Weighing>({tr("grams"), tr("troy oz"), tr("tolas")}));
        addText("karat", tr("24"), tr("karat"));
        addChoice("worn", tr("Use"), either(tr("Kept"), tr("Worn")));
    } else if (m_kind == Crop) {
        addText("kg", tr("Weight"), tr("kg"));
        addText("name", tr("Crop"));
        addChoice("water", tr("Watering"), DeskWords::choicesOf<Watering>({tr("Rain"), tr("Irrigated"), tr("Both")}));
        addText("price_per_kg", tr("Price"), tr("a kg"));
    } else if (m_kind == Livestock) {
        addText("count", tr("Head"));
        addChoice("animal", tr("Animal"), DeskWords::choicesOf<Animal>());
    } else if (m_kind == Fitr) {
        addText("people", tr("Number"), tr("people"));
        addText("kg_each", tr("Weight"), tr("kg each"));
        addText("price_per_kg", tr("Price"), tr("a kg"));
    } else {
        addText("amount", tr("Amount"));
    }
    if (!m_kind)
        addChoice("due", tr("When it is due"),
                  DeskWords::choicesOf<DebtDue>({tr("Due now"), tr("Due within a year"), tr("Due later")}));
    else if (m_kind == Shares)
        addChoice("intent", tr("Intent"), DeskWords::choicesOf<ShareIntent>({tr("For trade"), tr("Held long term")}));
    else if (m_kind == Receivable)
        addChoice("doubtful", tr("Prospect"), either(tr("Expected"), tr("Doubtful")));
}

void WorksheetLine::addText(const QString& key, const QString& placeholder, const QString& unit)
{
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(placeholder);
    edit->setMinimumWidth(space::control + space::medium);
    connect(edit, &QLineEdit::textChanged, this, m_onEdited);
    if (!focusProxy())
        setFocusProxy(edit);
    addControl(key, (placeholder + u' ' + unit).trimmed(), edit, 1);
    // The placeholder goes once something is typed, and a bare number would then not say what it is.
    if (!unit.isEmpty())
        m_row->addWidget(new Label(unit, TextRole::Caption));
}

void WorksheetLine::addChoice(const QString& key, const QString& title, const QList<Choice>& choices)
{
    addControl(key, title, makeChoice({}, {}, choices, [this](const QString&) { m_onEdited(); }), 0);
}

void WorksheetLine::addControl(const QString& key, const QString& title, QWidget* control, int share)
{
    nameControl(control, objectName() + u'.' + key, tr("%1: %2").arg(titleOf(m_kind), title));
    m_row->addWidget(control, share);
    m_controls.insert(key, control);
}

std::optional<TypedFields> WorksheetLine::fields() const
{
    TypedFields typed;
    bool isBlank = true;
    for (const auto& [key, control] : m_controls.asKeyValueRange()) {
        const auto* edit = qobject_cast<QLineEdit*>(control);
        const QString text =
            edit ? edit->text().trimmed() : qobject_cast<QComboBox*>(control)->currentData().toString();
        typed.insert(key, edit && key != u"name" ? plainNumber(text) : text);
        isBlank &= !edit || typed[key].isEmpty();
    }
    if (m_kind)
        typed.insert("kind", codeOf(*m_kind));
    // A worksheet names a weight by its unit.
    if (const QString unit = typed.take("weighing"); !unit.isEmpty())
        typed.insert(unit, typed.take("weight"));
    return isBlank || m_isRemoved ? std::nullopt : std::optional(typed);
}

void WorksheetLine::showProblems(const QString& path, const QList<Violation>& violations)
{
    QStringList messages;
    QList<const QWidget*> wrong;
    for (const Violation& violation : violations) {
        if (!violation.field.startsWith(path + u'.'))
            continue;
        const QWidget* control = m_controls.value(violation.field.section(u'.', 1), focusProxy());
        wrong += control;
        messages += violation.message;
    }
    for (QWidget* control : std::as_const(m_controls)) {
        control->setProperty(ConsoleStyle::invalidProperty, wrong.contains(control));
        control->update();
    }
    m_problem->setText(messages.join(u'\n'));
    m_problem->setHidden(messages.isEmpty());
}

} // namespace diwan
