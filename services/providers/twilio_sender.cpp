#include "services/providers/twilio_sender.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

namespace {

Transfer twilioRequest(const Credentials& account, const QString& resource)
{
    Transfer transfer = webRequest(account.setup, "/2010-04-01/Accounts/" + account.setup.account + resource);
    transfer.user = account.setup.account;
    transfer.password = account.secret;
    return transfer;
}

void requireAccepted(const TransferResult& reply)
{
    const QString code = plainWord(jsonObjectOf(reply)["code"]);
    if (reply.status == 200 || reply.status == 201)
        return;
    if (reply.status == 429)
        throw Error::failed(notSentCode, Text::tr("Twilio is getting too many requests."));
    if (reply.status == 401 || reply.status == 403 || reply.status == 404)
        throw Error::failed(notSentCode, Text::tr("Twilio did not accept the account SID and the auth token."));
    if (code == "21610")
        throw Error::refused(unsubscribedCode, Text::tr("The recipient has asked Twilio for no more messages."));
    if (code == "21211")
        throw Error::refused("bad-number", Text::tr("Twilio says that this is not a phone number."));
    if (reply.status == 400)
        throw Error::refused("sms-refused", Text::tr("Twilio refused the message, with its code %1.").arg(code));
    throw Error::failed(unknownOutcomeCode, Text::tr("Twilio answered with status %1.").arg(reply.status));
}

} // namespace

Task<> TwilioSender::send(Message message)
{
    constexpr qsizetype longestBody = 1'600;
    if (!message.address.startsWith(u'+'))
        refuseValue(Text::tr("An SMS needs a number with its country code, such as +44 7700 900123."));
    if (message.body.size() > longestBody)
        refuseValue(Text::tr("An SMS has at most %1 characters.").arg(longestBody));
    const Credentials account = co_await m_line.credentials();
    Transfer transfer = twilioRequest(account, "/Messages.json");
    transfer.body = formEncoded({{"To", message.address}, {"From", account.setup.sender}, {"Body", message.body}});
    transfer.isSafeToRepeat = false;
    requireAccepted(co_await m_line.ask(Provider::Twilio, transfer, unknownOutcomeCode));
}

Task<> TwilioSender::checkAccount()
{
    const Credentials account = co_await m_line.credentials();
    requireAccepted(co_await m_line.ask(Provider::Twilio, twilioRequest(account, ".json")));
}

} // namespace diwan
