#include "models/zakat/livestock.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/formats/formats.h"

namespace diwan {

namespace {

/// How many of each animal, in the order of their names.
using Animals = QMap<QString, qint64>;

struct Share {
    qint64 heads;
    QString paidWith;
};

/// Every way in which the herd, rounded down to tens, is made up exactly of the two shares.
QList<Animals> exactSplits(qint64 count, const Share& small, const Share& large)
{
    constexpr qint64 largestHerd = 10'000'000;
    if (count > largestHerd) {
        refuseValue(
            Text::tr("A herd of more than %1 has too many ways of paying to list.").arg(formatCount(largestHerd)));
    }
    const qint64 herd = count / 10 * 10;
    QList<Animals> ways;
    for (qint64 larges = 0; larges * large.heads <= herd; ++larges) {
        if (const qint64 rest = herd - (larges * large.heads); rest % small.heads == 0)
            ways += Animals{{small.paidWith, rest / small.heads}, {large.paidWith, larges}};
    }
    return ways;
}

Animals forSheep(qint64 count)
{
    const qint64 due = count < 40 ? 0 : count <= 120 ? 1 : count <= 200 ? 2 : std::max<qint64>(3, count / 100);
    return {{"sheep", due}};
}

/// The table that all schools share, up to 120.
Animals forFewCamels(qint64 count)
{
    if (count < 25)
        return {{"sheep", count / 5}};
    if (count <= 35)
        return {{"bint_makhad", 1}};
    if (count <= 45)
        return {{"bint_labun", 1}};
    if (count <= 60)
        return {{"hiqqah", 1}};
    if (count <= 75)
        return {{"jadhaah", 1}};
    return count <= 90 ? Animals{{"bint_labun", 2}} : Animals{{"hiqqah", 2}};
}

// The table begins again at 120, and then at every 50 from 150.
Animals forManyHanafiCamels(qint64 count)
{
    Animals due = forFewCamels(count < 150 ? count - 120 : count % 50);
    due["hiqqah"] += count / 50;
    return due;
}

QList<Animals> waysOfPaying(Animal animal, qint64 count, CamelRule camels)
{
    if (animal == Animal::Sheep)
        return {forSheep(count)};
    if (animal == Animal::Cattle)
        return exactSplits(count < 60 ? std::min<qint64>(count, 40) : count, {30, "tabi"}, {40, "musinnah"});
    if (count <= 120)
        return {forFewCamels(count)};
    if (camels == CamelRule::Hanafi)
        return {forManyHanafiCamels(count)};
    return exactSplits(count, {40, "bint_labun"}, {50, "hiqqah"});
}

} // namespace

QStringList livestockDue(Animal animal, qint64 count, CamelRule camels)
{
    QStringList options;
    for (const Animals& way : waysOfPaying(animal, count, camels)) {
        QStringList parts;
        for (const auto& [name, number] : way.asKeyValueRange()) {
            if (number > 0)
                parts += QString::number(number) + u' ' + name;
        }
        if (!parts.isEmpty())
            options += parts.join(" + ");
    }
    options.sort();
    return options;
}

} // namespace diwan
