#include "ui/alerts/alert_words.h"

#include "models/formats/formats.h"

namespace diwan {

Tone AlertWords::tone(const Alert& alert)
{
    if (!alert.isActive())
        return Tone::Neutral;
    return alert.severity == Severity::Critical ? Tone::Error : Tone::Warning;
}

Cell AlertWords::status(const Alert& alert)
{
    if (alert.wasCutShort)
        return {tr("Cut short"), Tone::Neutral, tr("Diwan closed before it had cleared")};
    if (!alert.isActive())
        return {tr("Cleared"), Tone::Success};
    return {alert.severity == Severity::Critical ? tr("Critical") : tr("Warning"), tone(alert)};
}

QString AlertWords::lasted(const Alert& alert, const QDateTime& now)
{
    const qint64 seconds = alert.since.secsTo(alert.isActive() ? now : alert.clearedAt);
    return formatDuration(std::chrono::seconds(std::max<qint64>(seconds, 1)));
}

QString AlertWords::span(const Alert& alert, const QDateTime& now)
{
    const QString text = alert.isActive()    ? tr("Began %1, and has lasted %2.")
                         : alert.wasCutShort ? tr("Began %1, and had lasted %2 when Diwan closed.")
                                             : tr("Began %1, and cleared after %2. At its worst it said:");
    return text.arg(formatDateTime(alert.since), lasted(alert, now));
}

QString AlertWords::message(const Alert& alert)
{
    return alert.isPassing ? tr("This seems to be over, and clears if it stays away. %1").arg(alert.message)
                           : alert.message;
}

} // namespace diwan
