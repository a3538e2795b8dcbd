// Asks where a shared book is, and for the password of its server.
#pragma once

#include "services/storage/book_location.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class ServerForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ServerForm)

public:
    ServerForm(const QString& name, const QString& title, const QString& submitText, QWidget* parent);

    /// What the address says beyond the fields is kept.
    void fillFrom(const BookLocation& address);
    [[nodiscard]] BookLocation location() const;

private:
    QMap<QString, QString> m_keywords;
    QLineEdit* m_password;
};

} // namespace diwan
