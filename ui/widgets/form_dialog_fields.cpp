// The part of FormDialog that adds fields, and reads and sets their values.
#include "ui/widgets/form_dialog.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "models/formats/typed_text.h"
#include "models/validation/rules.h"

#include <QDir>
#include <QGridLayout>
#include <QPlainTextEdit>

namespace diwan {

QLineEdit* FormDialog::addText(const QString& name, const QString& label, const QString& placeholder)
{
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(placeholder);
    addField(name, label, edit);
    connect(edit, &QLineEdit::textChanged, this, [this, name] { edited(name); });
    return edit;
}

QLineEdit* FormDialog::addNumber(const QString& name, const QString& label, const QString& placeholder)
{
    QLineEdit* edit = addText(name, label, placeholder);
    m_fields.last().isNumber = true;
    return edit;
}

QLineEdit* FormDialog::addAmount(const QString& name, const QString& label)
{
    return addNumber(name, label, tr("Such as 50 or %1").arg(typedNumber("19.99")));
}

QLineEdit* FormDialog::addPassword(const QString& name, const QString& label)
{
    QLineEdit* edit = addText(name, label);
    edit->setEchoMode(QLineEdit::Password);
    return edit;
}

void FormDialog::addParagraph(const QString& name, const QString& label)
{
    auto* edit = new QPlainTextEdit;
    edit->setTabChangesFocus(true);
    edit->setFixedHeight(2 * space::control);
    edit->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    addField(name, label, edit);
    connect(edit, &QPlainTextEdit::textChanged, this, [this, name] { edited(name); });
}

QLineEdit* FormDialog::addDate(const QString& name, const QString& label, QDate date)
{
    QLineEdit* edit = addText(name, label, tr("YYYY-MM-DD"));
    m_fields.last().isDate = true;
    const auto showBoth = [this, name](const QString& text) {
        const std::optional<QDate> day = dayIn(text);
        setHint(name, day ? formatBothDates(*day, m_calendar) : tr("Gregorian, or Hijri such as 1447-09-01"));
    };
    edit->setText(date.toString(Qt::ISODate));
    showBoth(edit->text());
    connect(edit, &QLineEdit::textChanged, this, showBoth);
    return edit;
}

std::optional<QDate> FormDialog::dayIn(const QString& text) const
{
    return Violations().read(
        {}, text, [this](const QString& typed) { return requireModern(parseTypedDate(plainDate(typed), m_calendar)); });
}

QComboBox* FormDialog::addChoice(const QString& name, const QString& label, const QList<Choice>& choices)
{
    QComboBox* box = makeChoice(name, label, choices, [this, name](const QString&) { edited(name); });
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    addField(name, label, box);
    return box;
}

QCheckBox* FormDialog::addCheck(const QString& name, const QString& label)
{
    auto* box = new QCheckBox(label);
    if (m_fieldsAcross > 1)
        box->setMinimumHeight(space::control);
    addField(name, {}, box);
    box->setAccessibleName(label);
    connect(box, &QCheckBox::toggled, this, [this, name] { edited(name); });
    return box;
}

QLineEdit* FormDialog::addPath(const QString& name, const QString& label, PathKind kind, const QString& nameFilter)
{
    auto* edit = new QLineEdit;
    const auto pick = [this, edit, kind, nameFilter] {
        pickPath(*this, {kind, edit->accessibleName(), edit->text(), nameFilter},
                 [edit](const QString& path) { edit->setText(QDir::toNativeSeparators(path)); });
    };
    addField(name, label, edit, makeButton({name + "Browse", tr("Browse…"), Icon::Folder, pick}));
    connect(edit, &QLineEdit::textChanged, this, [this, name] { edited(name); });
    return edit;
}

QLineEdit* FormDialog::addFile(const QString& name, const QString& label, const QString& nameFilter)
{
    return addPath(name, label, PathKind::ExistingFile, nameFilter);
}

QLineEdit* FormDialog::addNewFile(const QString& name, const QString& label, const QString& nameFilter)
{
    return addPath(name, label, PathKind::NewFile, nameFilter);
}

QLineEdit* FormDialog::addFolder(const QString& name, const QString& label)
{
    return addPath(name, label, PathKind::Folder, {});
}

void FormDialog::addField(const QString& name, const QString& label, QWidget* control, QWidget* beside)
{
    const Field field{name, new Label(label), control, new QWidget, new Label({}, TextRole::Caption)};
    nameControl(control, name, label);
    field.label->setFixedHeight(std::min(space::control, control->sizeHint().height()));
    field.note->wrapped()->setObjectName(name + "Note");
    field.note->hide();

    QHBoxLayout* controls = makeRow({control});
    if (beside)
        controls->addWidget(beside);
    QVBoxLayout* column = makeColumn({field.note}, space::tight);
    column->setAlignment(Qt::AlignTop);
    column->insertLayout(0, controls);
    field.cell->setLayout(column);

    const auto pair = static_cast<int>(m_fields.size() % m_fieldsAcross);
    const int row = m_grid->rowCount() - (pair == 0 ? 0 : 1);
    m_grid->addWidget(field.label, row, 2 * pair, Qt::AlignTop);
    m_grid->addWidget(field.cell, row, (2 * pair) + 1);
    m_fields << field;
    control->installEventFilter(this);

    if (m_fields.size() == 1)
        control->setFocus();
}

qsizetype FormDialog::indexOf(const QString& name) const
{
    const auto found = std::ranges::find(m_fields, name, &Field::name);
    if (found == m_fields.end())
        qFatal("The form has no field named %s", qPrintable(name));
    return found - m_fields.begin();
}

void FormDialog::setHint(const QString& name, const QString& hint)
{
    Field& field = m_fields[indexOf(name)];
    field.hint = hint;
    showNote(field);
    fitHeight();
}

void FormDialog::setFieldVisible(const QString& name, bool visible)
{
    const Field& field = m_fields.at(indexOf(name));
    field.label->setVisible(visible);
    field.cell->setVisible(visible);
    if (m_packsFields)
        packFields();
    fitHeight();
}

void FormDialog::packFields()
{
    m_packsFields = true;
    for (int place = 0; const Field& field : std::as_const(m_fields)) {
        m_grid->removeWidget(field.label);
        m_grid->removeWidget(field.cell);
        if (isHiddenField(field))
            continue;
        const int row = 1 + (place / m_fieldsAcross);
        const int pair = place++ % m_fieldsAcross;
        m_grid->addWidget(field.label, row, 2 * pair, Qt::AlignTop);
        m_grid->addWidget(field.cell, row, (2 * pair) + 1);
    }
}

bool FormDialog::isHiddenField(const Field& field)
{
    return field.cell->isHidden() && field.cell->testAttribute(Qt::WA_WState_ExplicitShowHide);
}

bool FormDialog::hasField(const QString& name) const
{
    return std::ranges::count(m_fields, name, &Field::name) > 0;
}

QString FormDialog::value(const QString& name) const
{
    const Field& field = m_fields.at(indexOf(name));
    if (isHiddenField(field))
        return {};
    if (const auto* edit = qobject_cast<QLineEdit*>(field.control)) {
        if (!field.isDate)
            return field.isNumber ? plainNumber(edit->text()) : edit->text().trimmed();
        const std::optional<QDate> day = dayIn(edit->text());
        return day ? isoText(*day) : plainDate(edit->text());
    }
    if (const auto* paragraph = qobject_cast<QPlainTextEdit*>(field.control))
        return paragraph->toPlainText().trimmed();
    if (const auto* box = qobject_cast<QComboBox*>(field.control))
        return box->currentData().toString();
    return static_cast<QCheckBox*>(field.control)->isChecked() ? QString("true") : QString();
}

QString FormDialog::shownChoice(const QString& name) const
{
    return qobject_cast<QComboBox*>(m_fields.at(indexOf(name)).control)->currentText();
}

void FormDialog::setValue(const QString& name, const QString& value)
{
    const Field& field = m_fields.at(indexOf(name));
    QWidget* control = field.control;
    if (auto* edit = qobject_cast<QLineEdit*>(control))
        edit->setText(field.isNumber ? typedNumber(value) : value);
    else if (auto* paragraph = qobject_cast<QPlainTextEdit*>(control))
        paragraph->setPlainText(value);
    else if (auto* box = qobject_cast<QComboBox*>(control))
        chooseValue(box, value);
    else
        static_cast<QCheckBox*>(control)->setChecked(value == u"true");
}

} // namespace diwan
