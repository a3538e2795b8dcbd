#include "ui/settings/provider_form.h"

namespace diwan {

ProviderForm::ProviderForm(const Desk& desk, const ProviderState& state,
                           const std::function<void(ProviderState)>& onSaved, QWidget* parent)
    : FormDialog("providerForm", serviceTitle(state.kind), tr("Save"), parent)
{
    const bool isMail = state.kind == ServiceKind::Mail;
    const bool sendsMessages = isMail || state.kind == ServiceKind::Sms;
    const ProviderSetup stored = state.setup.value_or(ProviderSetup());
    QList<Choice> providers;
    for (size_t index = 0; index < codes<Provider>.size(); ++index) {
        if (const ProviderFacts facts = factsOf(Provider(index)); facts.kind == state.kind)
            providers += Choice{codeOf(Provider(index)), facts.title};
    }
    addChoice("provider", tr("Provider"), providers);
    setValue("provider", codeOf(stored.provider));
    m_address = addText("address", isMail ? tr("Server") : tr("Address"));
    if (stored.address != factsOf(stored.provider).usualAddress)
        m_address->setText(stored.address);
    addChoice("security", tr("Security"),
              {{codeOf(MailSecurity::StartTls), tr("STARTTLS, usually on port 587")},
               {codeOf(MailSecurity::Tls), tr("TLS, usually on port 465")},
               {codeOf(MailSecurity::None), tr("None, for a server on this computer")}});
    setValue("security", codeOf(stored.security));
    setFieldVisible("security", isMail);
    addText("sender", tr("Sender"),
            isMail ? tr("The address that mail comes from") : tr("A number with its country code"))
        ->setText(stored.sender);
    setFieldVisible("sender", sendsMessages);
    addText("account", isMail ? tr("User name") : tr("Account SID"))->setText(stored.account);
    setFieldVisible("account", sendsMessages);
    const QString secretTitle = factsOf(parseCodeOrDefault<Provider>(providers.last().value)).secretTitle;
    addText("secret", secretTitle,
            state.secret == SecretSource::Keychain ? tr("Empty, to keep the one that is stored") : QString())
        ->setEchoMode(QLineEdit::Password);
    addFile("certificates", tr("Certificates"), tr("Certificates (*.pem *.crt)"))
        ->setPlaceholderText(tr("Those that the system trusts"));
    setValue("certificates", stored.certificates);
    setSeen(seenOf(state.setup));
    checkAs([this] { return request(); });
    onChanged([this] { followProvider(); });
    onSubmit([this, &desk, onSaved] { send(desk.caller, desk.services.providers.set(request(), seen()), onSaved); });
}

void ProviderForm::followProvider()
{
    const ProviderFacts facts = factsOf(parseCodeOrDefault<Provider>(value("provider")));
    m_address->setPlaceholderText(facts.usualAddress.isEmpty() ? tr("Such as mail.example.org:587")
                                                               : facts.usualAddress);
    setFieldVisible("secret", !facts.secretVariable.isEmpty());
    setHint("secret",
            tr("It goes to this computer's keychain, never into the book. With no keychain, leave it empty and set %1.")
                .arg(facts.secretVariable));
}

ProviderRequest ProviderForm::request() const
{
    return {value("provider"), value("address"),      value("account"), value("sender"),
            value("security"), value("certificates"), value("secret")};
}

} // namespace diwan
