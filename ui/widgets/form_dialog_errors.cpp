// The part of FormDialog that checks fields, and shows what is wrong beside them.
#include "ui/widgets/form_dialog.h"

#include "models/formats/typed_text.h"
#include "ui/widgets/console_page.h"
#include "ui/widgets/console_style.h"
#include "ui/widgets/sheet_dialog.h"

#include <QApplication>
#include <QFocusEvent>
#include <QScrollArea>

namespace diwan {

namespace {

QString messageFor(const QString& field, const QList<Violation>& violations)
{
    const auto found = std::ranges::find(violations, field, &Violation::field);
    return found == violations.end() ? QString() : found->message;
}

} // namespace

void FormDialog::markRequired(const QStringList& names)
{
    for (const Field& field : std::as_const(m_fields)) {
        // A choice is never blank.
        if (!names.contains(field.name) || !qobject_cast<QLineEdit*>(field.control))
            continue;
        field.control->setAccessibleName(tr("%1, required").arg(field.label->text()));
        field.label->setText(tr("%1 *").arg(field.label->text()));
    }
}

QString FormDialog::errorOf(const QString& name) const
{
    return m_fields.at(indexOf(name)).error;
}

void FormDialog::showNote(const Field& field)
{
    const bool isInvalid = !field.error.isEmpty();
    const QString text = isInvalid ? field.error : field.hint;
    field.note->setText(text);
    field.note->setTone(isInvalid ? Tone::Error : Tone::Neutral);
    field.note->setHidden(text.isEmpty());
    field.control->setAccessibleDescription(text);
    field.control->setProperty(ConsoleStyle::invalidProperty, isInvalid);
    field.control->update();
}

void FormDialog::edited(const QString& name)
{
    Field& field = m_fields[indexOf(name)];
    field.isErrorFromService = false;
    if (isVisible())
        field.visit = Visit::Editing;
    if (m_onChanged && isVisible())
        m_onChanged();
    // What is half typed is not yet wrong.
    recheck(false);
}

bool FormDialog::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::FocusOut || m_isBusy || !isVisible())
        return QDialog::eventFilter(watched, event);
    const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
    const auto field = std::ranges::find(m_fields, watched, &Field::control);
    const bool willReturn = reason == Qt::ActiveWindowFocusReason || reason == Qt::PopupFocusReason;
    if (field != m_fields.end() && field->visit == Visit::Editing && !willReturn) {
        field->visit = Visit::Left;
        // A new note would move a button from under the pointer between press and release, and lose the click.
        if (reason != Qt::MouseFocusReason || !qobject_cast<QAbstractButton*>(QApplication::focusWidget()))
            recheck(true);
    }
    return false;
}

// Every field is looked at, since a rule across fields can be broken or mended by an edit of another.
void FormDialog::recheck(bool mayAddErrors)
{
    const QList<Violation> violations = m_violations();
    bool hadError = false;
    for (Field& field : m_fields) {
        const bool hasError = !field.error.isEmpty();
        hadError |= hasError;
        if (!field.isErrorFromService && (hasError || (mayAddErrors && field.visit == Visit::Left))) {
            field.error = messageFor(field.name, violations);
            showNote(field);
        }
    }
    if (hadError && std::ranges::all_of(m_fields, &QString::isEmpty, &Field::error))
        m_banner->hide();
    fitHeight();
}

Banner* FormDialog::bannerBehind() const
{
    for (QWidget* above = parentWidget(); above; above = above->parentWidget()) {
        if (const auto* sheet = dynamic_cast<SheetDialog*>(above))
            return &sheet->banner();
        if (const auto* page = dynamic_cast<ConsolePage*>(above))
            return &page->banner();
    }
    return nullptr;
}

QString FormDialog::noteChange(const Field& field, const QString& stored, bool isTakenUp)
{
    auto* box = qobject_cast<QCheckBox*>(field.control);
    if (isTakenUp) {
        const QSignalBlocker notAnEdit(field.control);
        box ? box->setChecked(stored == seenAs(true)) : setValue(field.name, stored);
    }
    if (box)
        return stored == seenAs(true) ? tr("Someone has ticked this meanwhile.")
                                      : tr("Someone has cleared this meanwhile.");
    if (stored.isEmpty())
        return tr("Someone has emptied this meanwhile.");
    const auto* choice = qobject_cast<QComboBox*>(field.control);
    const QString typed = field.isNumber ? typedNumber(stored) : stored.left(200);
    return tr("Someone has changed this to “%1” meanwhile.")
        .arg(choice ? choice->itemText(choice->findData(stored)) : typed);
}

void FormDialog::showError(const Error& error)
{
    if (Banner* behind = error.awaitedApproval() != 0 ? bannerBehind() : nullptr) {
        finish();
        return behind->showError(error);
    }
    setBusy(false);
    for (Field& field : m_fields)
        field.error.clear();
    QList<Violation> elsewhere;
    const bool isConflict = error.code() == changedMeanwhileCode;
    for (Violation violation : error.violations()) {
        const auto field = std::ranges::find(m_fields, violation.field, &Field::name);
        if (isConflict)
            m_seen.insert(violation.field, violation.value);
        if (field != m_fields.end() && (isConflict || error.code() == "policy-changed"))
            violation.message = noteChange(*field, violation.value, isConflict && field->visit == Visit::Untouched);
        if (field == m_fields.end() || field->cell->isHidden() || violation.row != 0)
            elsewhere << violation;
        else
            field->error += (field->error.isEmpty() ? QString() : QString(u'\n')) + violation.message;
    }
    const QList<Violation> declared = m_violations();
    for (Field& field : m_fields) {
        field.isErrorFromService = !field.error.isEmpty() && messageFor(field.name, declared).isEmpty();
        showNote(field);
    }
    const QString advice = isConflict ? u' ' + tr("Look at what changed, and save again if it is right.") : QString();
    m_banner->showError(Error::refused(error.code(), error.summary() + advice, elsewhere));
    fitHeight();

    const auto first = std::ranges::find_if(m_fields, [](const Field& field) { return !field.error.isEmpty(); });
    if (first == m_fields.end()) {
        m_submit->setFocus();
        return;
    }
    first->control->setFocus(Qt::TabFocusReason);
    m_scroll->ensureWidgetVisible(first->cell);
}

} // namespace diwan
