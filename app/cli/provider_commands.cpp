// diwan-cli providers
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/terminal/terminal.h"
#include "services/providers/provider_service.h"

namespace diwan {
namespace {

Report providerReport(const ProviderState& state)
{
    const ProviderSetup setup = state.setup.value_or(ProviderSetup());
    const bool isMail = state.setup && state.kind == ServiceKind::Mail;
    return Report()
        .add("service", Text::tr("Service"), codeOf(state.kind))
        .add("provider", Text::tr("Provider"), state.setup ? QJsonValue(codeOf(setup.provider)) : QJsonValue())
        .add("address", Text::tr("Address"), setup.address)
        .add("account", Text::tr("Account"), setup.account)
        .add("sender", Text::tr("Sender"), setup.sender)
        .add("security", Text::tr("Security"), isMail ? QJsonValue(codeOf(setup.security)) : QJsonValue())
        .add("certificates", Text::tr("Certificates"), setup.certificates)
        .add("secret", Text::tr("Secret"), state.setup ? QJsonValue(codeOf(state.secret)) : QJsonValue());
}

Report listProviders(Invocation& call)
{
    QJsonArray rows;
    for (const ProviderState& state : call.await(call.services().providers.list()))
        rows += providerReport(state).json();
    Report report;
    if (call.services().book.isSandbox)
        report.say(Text::tr("This book is a sandbox: all four services are simulated."));
    return report.addTable("providers",
                           {{"service", Text::tr("Service")},
                            {"provider", Text::tr("Provider")},
                            {"address", Text::tr("Address")},
                            {"sender", Text::tr("Sender")},
                            {"secret", Text::tr("Secret")}},
                           rows);
}

Report setUpProvider(Invocation& call)
{
    ProviderRequest request{call["PROVIDER"], call["--address"],  call["--account"],
                            call["--sender"], call["--security"], call["--certificates"]};
    const Services& services = call.services();
    if (call.has("--ask-secret")) {
        request.secret = readSecretLine(Text::tr("Secret: "));
        if (request.secret.isEmpty())
            throw Error::refused("no-secret", Text::tr("No secret was given on standard input."));
    }
    const ProviderState state = call.await(services.providers.set(request));
    Report report = providerReport(state);
    if (state.secret == SecretSource::Missing) {
        report.say(Text::tr("This computer has no secret for it yet. Run this again with --ask-secret, or set %1.")
                       .arg(factsOf(state.setup.value().provider).secretVariable));
    }
    return report;
}

Report tryProvider(Invocation& call)
{
    const QString result = call.await(call.services().providers.test(call["SERVICE"], call["--to"]));
    return Report().say(result).add("ok", {}, true).add("result", {}, result);
}

Report turnOffProvider(Invocation& call)
{
    call.await(call.services().providers.remove(call["SERVICE"]));
    return listProviders(call);
}

} // namespace

QList<Command> providerCommands()
{
    const Parameter service =
        choiceOf<ServiceKind>({"SERVICE", {}, Text::tr("gateway, mail, sms or price_feed"), required});
    const QList<Parameter> setup{
        choiceOf<Provider>({"PROVIDER", {}, Text::tr("stripe, smtp, twilio, lbma or metals-dev"), required}),
        {"--address", "URL", Text::tr("The provider's own by default; for mail, HOST or HOST:PORT")},
        {"--account", "NAME", Text::tr("The mail's user name, or Twilio's account SID")},
        {"--sender", "FROM", Text::tr("The address or the number that messages come from")},
        choiceOf<MailSecurity>(
            {"--security", "KIND", Text::tr("For mail: starttls (the default), tls, or none on this computer")}),
        {"--certificates", "FILE", Text::tr("Those to trust, in place of the system's")},
        {"--ask-secret",
         {},
         Text::tr("Read the key or password from standard input, and keep it in the keychain"),
         flag}};
    return {
        {{{"providers"}, Text::tr("Set up the card gateway, mail, SMS and the price feed")}},
        {{{"providers", "list"}, Text::tr("Show what is set up")}, listProviders},
        {{{"providers", "set"}, Text::tr("Use a provider for its service"), setup}, setUpProvider},
        {{{"providers", "test"},
          Text::tr("Try a service, moving no money"),
          {service, {"--to", "RECIPIENT", Text::tr("Who gets a test e-mail or SMS")}}},
         tryProvider},
        {{{"providers", "remove"}, Text::tr("Turn a service off, and forget its secret"), {service}}, turnOffProvider}};
}

} // namespace diwan
