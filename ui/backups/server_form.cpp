#include "ui/backups/server_form.h"

#include "models/errors/violations.h"
#include "models/money/amounts.h"

#include <QLineEdit>

namespace diwan {

namespace {

/// The fields are named after libpq's keywords.
QStringList serverFields()
{
    return {"host", "port", "dbname", "user", "sslrootcert"};
}

} // namespace

ServerForm::ServerForm(const QString& name, const QString& title, const QString& submitText, QWidget* parent)
    : FormDialog(name, title, submitText, parent)
{
    QLineEdit* host = addText("host", tr("Server"), tr("Its name, or paste a postgresql:// address"));
    addNumber("port", tr("Port"), "5432");
    addText("dbname", tr("Database"));
    addText("user", tr("User"));
    m_password = addPassword("password", tr("Password"));
    setHint("password", tr("The server's, and not your own as an operator."));
    addCheck("remember", tr("Keep it in this computer's keychain"));
    setFieldVisible("remember", false);
    addFile("sslrootcert", tr("Certificates"), tr("Certificates (*.pem *.crt)"))
        ->setPlaceholderText(tr("Those that the system trusts"));
    setHint("sslrootcert", tr("A server on another computer must prove its name with TLS."));
    onChanged([this] {
        const bool isNamed = BookLocation::isAddress(value("host")) || !value("dbname").isEmpty();
        allowSubmit(!value("host").isEmpty() && isNamed);
    });
    QObject::connect(host, &QLineEdit::editingFinished, this, [this] {
        try {
            if (BookLocation::isAddress(value("host")))
                fillFrom(value("host"));
        } catch (const Error& error) {
            showError(error);
        }
    });
}

void ServerForm::fillFrom(const BookLocation& address)
{
    m_keywords = address.keywords();
    for (const QString& field : serverFields())
        setValue(field, m_keywords.value(field));
    m_password->setFocus();
}

BookLocation ServerForm::location() const
{
    if (BookLocation::isAddress(value("host")))
        return BookLocation(value("host")).withPassword(m_password->text());
    Violations violations;
    if (!value("port").isEmpty())
        violations.read("port", value("port"), [](const QString& text) { return parseWholeNumber(text, 1, 65'535); });
    violations.throwIfAny();
    QMap<QString, QString> keywords = m_keywords;
    for (const QString& field : serverFields())
        keywords.insert(field, value(field));
    return BookLocation::onServer(keywords).withPassword(m_password->text());
}

} // namespace diwan
