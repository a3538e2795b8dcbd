// The forms in which operators set their own passwords. They also serve before anyone is signed in, so they need no
// Desk.
#pragma once

#include "services/catalog/services.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class PasswordForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::PasswordForms)

public:
    /// The calls are made through `caller`, as its operator.
    struct Seat {
        const Services& services;
        Caller& caller;
        QWidget* parent;
    };

    /// It asks for the current password, unless there is none or `temporary` is given.
    static void change(const Seat& seat, const std::function<void()>& onDone, const QString& temporary = {});
    static void recover(const Seat& seat, const QString& name, const std::function<void()>& onDone);
    /// `onClosed` may be empty.
    static void showRecoveryCode(QWidget* parent, const QString& code, const QString& note,
                                 const std::function<void()>& onClosed);

    /// "new-password" and "again".
    static void addNewPassword(FormDialog& form, const QString& label);
    /// For onSubmit(). Refuses two that differ.
    static QString newPasswordIn(const FormDialog& form);
};

} // namespace diwan
