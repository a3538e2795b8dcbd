#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/alerts/rules.h"

#include <QLocale>

namespace diwan {

namespace {

std::optional<Finding> stalePrice(const Evidence& evidence)
{
    if (!evidence.now.book)
        return std::nullopt;
    const int oldestDays = evidence.settings.oldestPriceDays;
    QStringList currencies;
    QDate newest;
    for (const auto& [currency, date] : evidence.now.book->prices) {
        if (!date.isValid() || date.daysTo(evidence.now.today) > oldestDays) {
            currencies += currency;
            newest = std::max(newest, date);
        }
    }
    if (currencies.isEmpty())
        return std::nullopt;
    const QString named = QLocale().createSeparatedList(currencies);
    const QString& metal = evidence.now.book->nisabMetal;
    const QString what = newest.isValid()
                             ? Text::tr("The book has had no %4 price in %1 since %2, and one is good for %3.")
                                   .arg(named, phrase::day(newest),
                                        oldestDays == 0 ? Text::tr("its own day alone")
                                                        : Text::tr("%Ln days", nullptr, forPlural(oldestDays)),
                                        metal)
                             : Text::tr("The book has no %2 price in %1.").arg(named, metal);
    return Finding{.trouble = {AlertKind::StalePrice},
                   .headline = Text::tr("No recent %1 price").arg(metal),
                   .message = phrase::sentences(
                       {what, Text::tr("Zakat cannot be assessed today on accounts in %1. What was assessed before "
                                       "stands.")
                                  .arg(named)}),
                   .nextStep = Text::tr("Set today's price, or import a file of prices."),
                   .currency = currencies.first(),
                   .size = currencies.size(),
                   // Prices and accounts are often imported together. Once a price is in, it cannot come and go.
                   .raiseAfter = std::chrono::seconds(3),
                   .clearAfter = {}};
}

std::optional<Finding> lowDisk(const Evidence& evidence)
{
    constexpr qint64 megabyte = 1'000'000;
    const Trouble trouble{AlertKind::LowDisk};
    const qint64 least = evidence.settings.alerts.lowDiskMb * megabyte;
    const std::optional<qint64>& free = evidence.now.freeBytes;
    if (!free || *free >= (evidence.raised.contains(trouble) ? least + (least / 10) : least))
        return std::nullopt;
    Finding finding{.trouble = trouble,
                    .headline = Text::tr("The disk is nearly full"),
                    .message = Text::tr("The book's disk has been short of room since %1: %2 MB are left in %3. When "
                                        "it is full, nothing more can be recorded. What is already in the book is "
                                        "safe.")
                                   .arg(sinceMark, phrase::count(*free / megabyte), evidence.now.folder),
                    .nextStep = Text::tr("Move or delete other files on that disk. Leave the book, and the files "
                                         "beside it whose names begin like it."),
                    .size = least - *free};
    if (*free < std::min(least, 50 * megabyte)) {
        finding.severity = Severity::Critical;
        finding.explains += Trouble{AlertKind::NotRecording};
    }
    return finding;
}

std::optional<Finding> notRecording(const Evidence& evidence)
{
    if (evidence.now.recorderProblem.isEmpty())
        return std::nullopt;
    return Finding{
        .trouble = {AlertKind::NotRecording},
        .headline = Text::tr("History is not being kept"),
        .message =
            phrase::sentences({Text::tr("Charts, alerts and dumps have not been saved since %1.").arg(sinceMark),
                               Text::tr("The book and its money are not affected."), evidence.now.recorderProblem}),
        .nextStep = Text::tr("See that the book's folder has room and can be written. If the file is damaged, close "
                             "Diwan, move that one file away, and open the book again."),
        .raiseAfter = std::chrono::seconds(3)};
}

std::optional<Finding> stalledWindow(const Evidence& evidence)
{
    const Duration silence = evidence.now.windowSilence;
    if (silence < evidence.settings.alerts.stuckAfter)
        return std::nullopt;
    // In the past tense, since the window can show it only when it is over.
    return Finding{.trouble = {AlertKind::StalledWindow},
                   .headline = Text::tr("The window froze"),
                   .message = Text::tr("The window stopped answering at %1, for %2 or more, because something held its "
                                       "thread. Payments and jobs do not depend on it.")
                                  .arg(sinceMark, phrase::length(silence)),
                   .nextStep = Text::tr("If it happens again, open the dump, which shows what held the window, and "
                                        "save it for whoever supports Diwan."),
                   .size = silence.count(),
                   .age = silence,
                   .raiseAfter = {}};
}

} // namespace

QList<Finding> upkeepFindings(const Evidence& evidence)
{
    QList<Finding> findings;
    for (const auto rule : {stalePrice, lowDisk, notRecording, stalledWindow}) {
        if (const std::optional<Finding> finding = rule(evidence))
            findings += *finding;
    }
    return findings;
}

} // namespace diwan
