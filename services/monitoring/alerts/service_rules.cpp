#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/alerts/rules.h"

#include <QLocale>

namespace diwan {

namespace {

using namespace std::chrono_literals;

constexpr QLatin1String gatewayName("gateway");
constexpr QLatin1String priceFeedName("price_feed");

bool sendsNotices(const OutsideServiceReport& service)
{
    return service.name != gatewayName && service.name != priceFeedName;
}

/// As the subject of a sentence.
QString theService(const OutsideServiceReport& service)
{
    const QMap<QString, QString> names{{gatewayName, Text::tr("The card gateway")},
                                       {"mail", Text::tr("The mail service")},
                                       {"sms", Text::tr("The SMS service")},
                                       {priceFeedName, Text::tr("The price feed")}};
    return names.value(service.name, service.title);
}

/// Nothing if the book has not answered lately, since an old count would be no true one.
std::optional<qint64> pendingPayments(const Readings& now)
{
    return now.book && now.at - now.book->at <= 10s ? std::optional(now.book->pendingPayments) : std::nullopt;
}

QString whatWaitsFor(const OutsideServiceReport& service, const Readings& now)
{
    if (service.name == priceFeedName)
        return Text::tr("Zakat is assessed on the prices already in the book.");
    if (service.name != gatewayName)
        return Text::tr("Receipts are late, but each is kept in the book, and no money is affected.");
    const std::optional<qint64> pending = pendingPayments(now);
    if (!pending)
        return Text::tr("Each card payment is noted in the book before it is sent, so none is lost.");
    if (*pending == 0)
        return Text::tr("No card payment is waiting.");
    return Text::tr("%Ln card payments are waiting; none is lost.", nullptr, forPlural(*pending));
}

qint64 sizeOfTrouble(const OutsideServiceReport& service, const Readings& now)
{
    return service.name == gatewayName ? pendingPayments(now).value_or(0) : service.status.inFlight;
}

/// How long its slow calls take, if they are most of the latest. One call alone has to be twice as slow.
std::optional<Duration> slowness(const CallTimes& times, Duration slowAnswer)
{
    constexpr Duration lately = 4s;
    std::vector<Duration> slow;
    std::ranges::copy_if(times.underWay, std::back_inserter(slow), [=](Duration age) { return age >= slowAnswer; });
    const Duration longestUnderWay = slow.empty() ? Duration() : slow.front();
    size_t quick = 0;
    for (const auto& [took, ago] : times.ended) {
        // A quick call that overtook one which hangs speaks for the service for as long as that hangs.
        if (took < slowAnswer && (ago <= lately || ago + took < longestUnderWay))
            ++quick;
        else if (took >= slowAnswer && ago <= lately)
            slow.push_back(took);
    }
    if (slow.size() <= quick)
        return std::nullopt;
    const Duration longest = std::ranges::max(slow);
    return slow.size() > 1 || longest >= 2 * slowAnswer ? std::optional(longest) : std::nullopt;
}

// Services that are slow together make one alert, under the name of the first.
std::optional<Finding> slowServices(const Evidence& evidence)
{
    const Duration slowAnswer = evidence.settings.alerts.slowAnswer;
    std::optional<Finding> finding;
    QStringList others;
    for (const OutsideServiceReport& service : evidence.now.services) {
        // Each attempt to send a notice begins with a write to the book, and a wait for that is not the service's.
        const int allowance = sendsNotices(service) && evidence.now.isBookBusy ? 5 : 1;
        const std::optional<Duration> longest = slowness(service.status.breaker.times, allowance * slowAnswer);
        if (!longest || service.isDown())
            continue;
        if (finding) {
            finding->explains += Trouble{AlertKind::SlowService, service.name};
            others += service.title;
            continue;
        }
        finding = Finding{
            .trouble = {AlertKind::SlowService, service.name},
            .headline = Text::tr("%1 is slow").arg(service.title),
            .message = phrase::sentences({Text::tr("%1 has been slow since %2.").arg(theService(service), sinceMark),
                                          whatWaitsFor(service, evidence.now),
                                          Text::tr("Calls to it have taken up to %1.").arg(phrase::length(*longest))}),
            .nextStep = service.name == gatewayName
                            ? Text::tr("Do not charge a card again: each payment is recorded when its answer "
                                       "comes. If this lasts, ask the gateway's provider.")
                            : Text::tr("Nothing needs doing yet. If this lasts, ask the service's provider."),
            .size = sizeOfTrouble(service, evidence.now),
            .age = slowAnswer};
    }
    if (finding && !others.isEmpty()) {
        finding->message += u' '
                            + Text::tr("Also slow: %1, so the cause may be this computer or its connection.")
                                  .arg(QLocale().createSeparatedList(others));
    }
    return finding;
}

QString whyDown(const OutsideServiceReport& service)
{
    const BreakerStatus& breaker = service.status.breaker;
    if (breaker.state != BreakerState::Open)
        return Text::tr("Diwan lets a few calls through, to see whether it is back.");
    const bool wasSlow = breaker.failurePercent < service.options.breaker.failurePercent;
    return (wasSlow ? Text::tr("%1 % of its last calls were too slow, so Diwan rests it, and tries again in %2.")
                    : Text::tr("%1 % of its last calls failed, so Diwan rests it, and tries again in %2."))
        .arg(phrase::count(wasSlow ? breaker.slowPercent : breaker.failurePercent),
             phrase::length(std::chrono::ceil<std::chrono::seconds>(breaker.untilProbe)));
}

// Its rest is over, but nothing says yet that it is back. Pending payments will soon put the gateway to the test; a
// service that nobody calls gets the benefit of the doubt after a while.
bool awaitsTrial(const OutsideServiceReport& service, const Readings& now)
{
    const BreakerStatus& breaker = service.status.breaker;
    if (breaker.state != BreakerState::HalfOpen || breaker.calls > 0)
        return false;
    const std::vector<CallTimes::Ended>& ended = breaker.times.ended;
    return (service.name == gatewayName && pendingPayments(now).value_or(0) > 0)
           || (!ended.empty() && ended.back().ago < service.options.breaker.openFor + 2min);
}

QString fateOfNewCards(const OutsideServiceReport& gateway)
{
    return gateway.status.breaker.state == BreakerState::Open
               ? Text::tr("New ones are turned away, with no money taken.")
               : Text::tr("A new card may be charged, so go by its own result.");
}

std::optional<Finding> openBreaker(const OutsideServiceReport& service, const Evidence& evidence)
{
    const Trouble trouble{AlertKind::OpenBreaker, service.name};
    const bool isGateway = service.name == gatewayName;
    if (!service.isDown() && !(evidence.raised.contains(trouble) && awaitsTrial(service, evidence.now)))
        return std::nullopt;
    return Finding{
        .trouble = trouble,
        .severity = isGateway ? Severity::Critical : Severity::Warning,
        .headline = Text::tr("%1 is down").arg(service.title),
        .message = phrase::sentences({Text::tr("%1 has been down since %2.").arg(theService(service), sinceMark),
                                      whatWaitsFor(service, evidence.now),
                                      isGateway ? fateOfNewCards(service) : QString(), whyDown(service)}),
        .nextStep = isGateway ? Text::tr("Take cash or transfers meanwhile, and do not charge a waiting payment again. "
                                         "If this lasts, ask the gateway's provider.")
                              : Text::tr("If this lasts, check the connection, and ask the service's provider."),
        .size = sizeOfTrouble(service, evidence.now),
        // Failed notices usually follow within seconds, and say more.
        .raiseAfter = sendsNotices(service) ? 5s : 1s,
        .explains = {{AlertKind::SlowService, service.name}}};
}

QString stepForFailedNotices(qint64 failed, qint64 toBeRetried)
{
    if (toBeRetried == failed)
        return Text::tr("Diwan sends them again by itself. Resend them sooner once the service is back.");
    if (toBeRetried == 0)
        return Text::tr("Diwan has stopped trying. See why they failed under Donations, Messages, and resend them.");
    return Text::tr("Diwan will try %1 of them again by itself. See why the rest failed under Donations, Messages, and "
                    "resend them.")
        .arg(phrase::count(toBeRetried));
}

std::optional<Finding> failingNotices(const Evidence& evidence)
{
    if (!evidence.now.book)
        return std::nullopt;
    Finding finding{.trouble = {AlertKind::FailedNotices}, .headline = Text::tr("Messages are failing")};
    QList<Channel> channels;
    QStringList causes;
    qint64 toBeRetried = 0;
    for (const FailedNotices& failed : evidence.now.book->failedNotices) {
        finding.size += failed.count;
        toBeRetried += failed.toBeRetried;
        const QString name = failed.channel == Channel::Email ? u"mail"_qs : u"sms"_qs;
        const auto service = std::ranges::find(evidence.now.services, name, &OutsideServiceReport::name);
        // With no sender set up nothing could be sent, and so nothing would ever clear it.
        if (service == evidence.now.services.end()
            || (failed.inARow < evidence.settings.alerts.failedNotices && !service->isDown())) {
            continue;
        }
        channels += failed.channel;
        causes += (service->isDown() ? Text::tr("%1 is down.") : Text::tr("%1 has taken none of the latest."))
                      .arg(theService(*service));
        finding.explains += QList<Trouble>{{AlertKind::OpenBreaker, name}, {AlertKind::SlowService, name}};
    }
    if (channels.isEmpty())
        return std::nullopt;

    const QString what = channels.size() > 1             ? Text::tr("E-mails and SMS have been failing since %1.")
                         : channels[0] == Channel::Email ? Text::tr("E-mails have been failing since %1.")
                                                         : Text::tr("SMS have been failing since %1.");
    finding.message = phrase::sentences({what.arg(sinceMark),
                                         Text::tr("%Ln messages have not left; all are kept, and no money is affected.",
                                                  nullptr, forPlural(finding.size)),
                                         phrase::sentences(causes)});
    finding.nextStep = stepForFailedNotices(finding.size, toBeRetried);
    return finding;
}

} // namespace

QList<Finding> serviceFindings(const Evidence& evidence)
{
    QList<Finding> findings;
    const auto add = [&findings](const std::optional<Finding>& finding) {
        if (finding)
            findings += *finding;
    };
    for (const OutsideServiceReport& service : evidence.now.services)
        add(openBreaker(service, evidence));
    add(slowServices(evidence));
    add(failingNotices(evidence));
    return findings;
}

} // namespace diwan
