// Stands in front of a book that has passwords until an operator has signed in, and again while the window is locked.
#pragma once

#include "services/catalog/services.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/caller.h"

class QLineEdit;

namespace diwan {

class SignInPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::SignInPage)

public:
    struct Actions {
        std::function<void(const QString& operatorName)> enter;
        std::function<void()> closeBook;
    };

    /// `lockedBy` is empty for a book that has just been opened.
    SignInPage(const Services& services, const QString& lockedBy, Actions actions);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QString chosenName() const { return m_operator->currentData().toString(); }
    Caller& callerOfChosen();
    void signIn();
    void setBusy(bool isBusy);

    const Services& m_services;
    Actions m_actions;
    std::optional<Caller> m_caller;
    QComboBox* m_operator;
    QLineEdit* m_password;
    Banner* m_banner = new Banner;
    QPushButton* m_submit;
    QPushButton* m_forgot;
};

} // namespace diwan
