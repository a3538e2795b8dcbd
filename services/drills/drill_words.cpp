#include "services/drills/drill_words.h"

#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"

namespace diwan {

namespace {

QString timeBetween(const QDateTime& from, const QDateTime& to)
{
    return phrase::length(std::chrono::seconds(from.secsTo(to)));
}

QString verdictOnBooks(const DrillStatus& status)
{
    if (!status.agreed)
        return {};
    if (status.agreed->count == 0)
        return Text::tr("The books check, and neither they nor the gateway have a card payment.");
    return Text::tr("The books check, and agree with the gateway on all %Ln card payments.", nullptr,
                    forPlural(status.agreed->count));
}

} // namespace

DrillBrief briefOf(DrillKind kind)
{
    switch (kind) {
    case DrillKind::RamadanRush:
        return {Text::tr("Ramadan rush"),
                Text::tr("Thousands of donors line up to give by card, while “Requests” has less room than usual."),
                Text::tr("“Requests” nearly fills with waiting tasks, and needs no more workers. All are served.")};
    case DrillKind::SlowGateway:
        return {Text::tr("Slow gateway"), Text::tr("Each charge takes 4 seconds longer, and donors keep giving."),
                Text::tr("Hundreds of calls wait in “Outside services”. The alert counts the payments that wait.")};
    case DrillKind::GatewayOutage:
        return {Text::tr("Gateway outage"), Text::tr("The card gateway takes the money, and all its answers are lost."),
                Text::tr("Its breaker opens, and cards are turned away. When it is back, Diwan records what it took.")};
    case DrillKind::MailOutage:
        return {Text::tr("Mail outage"), Text::tr("The mail server stops answering, and donors keep giving."),
                Text::tr("Receipts fail and the breaker opens, but gifts are recorded. Every receipt leaves later.")};
    case DrillKind::YearEndRun:
        return {Text::tr("Year-end zakat run"),
                Text::tr("Every account is assessed again and again, while “Calculation” has just one worker."),
                Text::tr("Its queue keeps filling, so those who send it work do that work. Nothing is refused.")};
    case DrillKind::StuckTask:
        return {Text::tr("Stuck task"), Text::tr("A task holds a worker of “Long jobs”, and does not let go."),
                Text::tr("One worker stays active. The alert names the task, and its dump shows where it is held.")};
    }
    return {};
}

QString progressOf(const DrillStatus& status)
{
    if (status.isStopping && !status.hasEnded())
        return Text::tr("Stopping: putting everything back, and checking the books.");
    switch (status.stage) {
    case DrillStage::Preparing:
        return Text::tr("Waiting for the demo's own work, and any earlier alert, to end.");
    case DrillStage::AwaitingAlert:
        return phrase::sentences({briefOf(status.kind).whatHappens, Text::tr("An alert should follow.")});
    case DrillStage::Alerting:
        return status.alert->message;
    case DrillStage::Recovering:
        return Text::tr("The trouble is over. Diwan is catching up, and the alert should clear by itself.");
    case DrillStage::Checking:
        return Text::tr("Checking the books, and comparing them with the gateway's records.");
    case DrillStage::Passed:
        return phrase::sentences({Text::tr("The alert came after %2 (%1), and cleared by itself %3 later.")
                                      .arg(status.alert->headline, timeBetween(status.injectedAt, status.raisedAt),
                                           timeBetween(status.raisedAt, status.clearedAt)),
                                  verdictOnBooks(status)});
    case DrillStage::Failed:
        return phrase::sentences(status.problems + QStringList{verdictOnBooks(status)});
    case DrillStage::Stopped:
        return phrase::sentences({Text::tr("It was stopped, and its fault is gone."), verdictOnBooks(status)});
    }
    return {};
}

} // namespace diwan
