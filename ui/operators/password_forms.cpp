#include "ui/operators/password_forms.h"

#include "services/access/passwords.h"
#include "services/operators/sign_in_service.h"

namespace diwan {

void PasswordForms::addNewPassword(FormDialog& form, const QString& label)
{
    form.addPassword("new-password", label);
    form.addPassword("again", tr("Once more"));
    form.setHint("new-password", tr("At least %1 characters. A few words will do.").arg(shortestPassword));
}

QString PasswordForms::newPasswordIn(const FormDialog& form)
{
    Violations violations;
    if (form.value("again") != form.value("new-password"))
        violations.add("again", {}, tr("The two passwords differ."));
    violations.throwIfAny();
    return form.value("new-password");
}

void PasswordForms::change(const Seat& seat, const std::function<void()>& onDone, const QString& temporary)
{
    const bool isFirst = !seat.services.access.needsPassword();
    const bool asksCurrent = !isFirst && temporary.isEmpty();
    auto* form =
        new FormDialog("passwordForm", asksCurrent ? tr("Change your password") : tr("Choose your own password"),
                       tr("Set password"), seat.parent);
    if (!asksCurrent) {
        form->setIntroduction(
            isFirst ? tr("The book has none yet. From now on it asks for yours, in the window and on the command line.")
                    : tr("An administrator knows the one that you were given, so replace it first."));
    }
    form->addPassword("current", tr("Current password"));
    addNewPassword(*form, tr("New password"));
    form->setFieldVisible("current", asksCurrent);
    if (!asksCurrent)
        form->findChild<QWidget*>("new-password")->setFocus();
    form->onSubmit([=] {
        const QString current = asksCurrent ? form->value("current") : temporary;
        form->send(seat.caller, seat.services.signIn.changePassword(current, newPasswordIn(*form)),
                   [parent = seat.parent, onDone](const QString& code) {
                       code.isEmpty() ? onDone() : showRecoveryCode(parent, code, {}, onDone);
                   });
    });
    form->open();
}

void PasswordForms::recover(const Seat& seat, const QString& name, const std::function<void()>& onDone)
{
    auto* form = new FormDialog("recoverForm", tr("Use the recovery code"), tr("Set password"), seat.parent);
    form->setIntroduction(tr("An administrator can reset the password of %1. If none can sign in, use the code that "
                             "was shown when the book got its first password.")
                              .arg(name));
    form->addText("code", tr("Recovery code"), u"XXXXX-XXXXX-XXXXX-XXXXX-XXXXX"_qs);
    addNewPassword(*form, tr("New password"));
    form->onSubmit([=] {
        form->send(seat.caller, seat.services.signIn.recover(form->value("code"), newPasswordIn(*form)),
                   [parent = seat.parent, onDone](const QString& code) {
                       showRecoveryCode(parent, code, tr("The code that you used no longer works."), onDone);
                   });
    });
    form->open();
}

void PasswordForms::showRecoveryCode(QWidget* parent, const QString& code, const QString& note,
                                     const std::function<void()>& onClosed)
{
    auto* form = new FormDialog("recoveryCodeForm", tr("The recovery code"), tr("I have written it down"), parent);
    form->setIntroduction(tr(
        "It can set any operator's password, once. Write it down, and lock it away from those who work in the book."));
    auto* shown = new Label(code, TextRole::Code);
    QFont large = shown->font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * 1.5);
    shown->setFont(large);
    shown->selectable()->setObjectName("recoveryCode");
    shown->setAlignment(Qt::AlignCenter);
    shown->setMargin(space::medium);
    form->addWidget(shown);
    form->setSummary((note + u' ' + tr("This one is shown only now.")).trimmed(), {}, Tone::Warning);
    form->findChild<QWidget*>("cancel")->hide();
    if (onClosed)
        QObject::connect(form, &QDialog::finished, parent, onClosed);
    form->open();
}

} // namespace diwan
