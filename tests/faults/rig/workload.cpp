#include "tests/faults/rig/workload.h"

#include <QRandomGenerator>
#include <QStringList>

namespace diwan {

namespace {

QString keyAt(qsizetype story, qsizetype step)
{
    return QString("s%1.%2").arg(story).arg(step);
}

Story contractSold(const QString& number, qint64 part, const QString& method)
{
    return {{Act::Promise, part, {}, {}, number},
            {Act::Purchase, part * Shares::cost, "transfer", {}, number},
            {Act::Possess, 0, {}, {}, number},
            {Act::Sell, part * Shares::downPayment, method, {}, number}};
}

constexpr int owedAfterSale = Shares::cost + Shares::profit - Shares::downPayment;

Story officeStory(qint64 part)
{
    return contractSold("OFFICE", part, "cash")
           + Story{{Act::CloseDay, part * Shares::profit, {}, {}, "OFFICE"},
                   {Act::BackUp},
                   {Act::SaveCard, 0, {}, "ok", "OFFICE"},
                   {Act::CollectInstalments, part * owedAfterSale, "card", {}, "OFFICE"},
                   {Act::Pledge, part, {}, "ok"},
                   {Act::CollectPledge, part, "card", {}, keyAt(0, 8)},
                   {Act::BackUp}};
}

Story contractStory(qsizetype story, qint64 part)
{
    const QString number = "M-" + QString::number(story);
    return contractSold(number, part, "card")
           + Story{{Act::Pay, part * 20, "cash", {}, number},
                   {Act::Pay, part * 30, "card", "lost-reply", number},
                   {Act::Reverse, part * 30, "card", {}, number, keyAt(story, 5)},
                   {Act::Waive, part, {}, {}, number},
                   {Act::Settle, part * (owedAfterSale - 21), "card", {}, number}};
}

// No story takes more from a fund than it gave, so none can be refused because of another.
Story cashStory(qsizetype story, qint64 part)
{
    return {{Act::Give, part * 7, "cash", {}, "sadaqah"},
            {Act::Refund, part * 2, "cash", {}, keyAt(story, 0)},
            {Act::Spend, part * 3, "transfer", {}, "sadaqah"},
            {Act::PostEntry, part, "transfer"},
            {Act::Import, part, "transfer"}};
}

Story cardStory(qsizetype story, qint64 part)
{
    return {{Act::Give, part * 7, "card", "ok", "zakat"},
            {Act::Refund, part * 2, "card", {}, keyAt(story, 0)},
            {Act::PayOutZakat, part * 3, "cash"},
            {Act::Give, part * 5, "card", "declined", "sadaqah"},
            {Act::Give, part * 4, "card", "lost-reply", "sadaqah"},
            {Act::Import, part, "card", "ok"}};
}

Mark markOf(const QString& kind, const QString& name, qint64 cents, const QString& method, int direction)
{
    return {QStringList{kind, name, QString::number(cents), method}.join(u'|'), method, direction * cents};
}

} // namespace

QList<Mark> Step::marks() const
{
    switch (act) {
    case Act::Give:
        return card == "declined" ? QList<Mark>() : QList{markOf("gift", key, cents, method, 1)};
    case Act::Refund:
        return {markOf("refund", key, cents, method, -1)};
    case Act::Spend:
        return {markOf("spending", key, cents, method, -1)};
    case Act::PayOutZakat:
        return {markOf("payout", key, cents, method, -1)};
    case Act::PostEntry:
        return {markOf("entry", key, cents, method, 1)};
    case Act::Import: {
        QList<Mark> rows;
        for (int row = 0; row < rowsInImport; ++row)
            rows += markOf("gift", key + u'.' + QString::number(row), cents + row, method, 1);
        return rows;
    }
    case Act::Pledge:
        return {markOf("pledge", key, cents, {}, 0)};
    case Act::CollectPledge:
        return {markOf("gift", subject, cents, method, 1)};
    case Act::Promise:
        return {markOf("contract", subject, cents * Shares::cost, {}, 0)};
    case Act::Purchase:
        return {markOf("purchase", subject, cents, method, -1)};
    case Act::Possess:
        return {markOf("possession", subject, 0, {}, 0)};
    case Act::Sell:
        return {markOf("sale", subject, cents, method, 1)};
    case Act::Pay:
    case Act::CollectInstalments:
        return {markOf("payment", subject, cents, method, 1)};
    case Act::Reverse:
        return {markOf("reversal", subject, cents, method, -1)};
    case Act::Waive:
        return {markOf("waiver", subject, cents, {}, 0)};
    case Act::Settle:
        return {markOf("settlement", subject, cents, method, 1)};
    case Act::CloseDay:
        return {markOf("earned", subject, cents, {}, 0)};
    case Act::SaveCard:
        return {markOf("card", subject, 0, {}, 0)};
    case Act::BackUp:
        return {markOf("backup", key, 0, {}, 0)};
    }
    return {};
}

QString Step::describe() const
{
    const QList<Mark> made = marks();
    return QString("%1 (%2)").arg(key, made.isEmpty() ? card : made.first().text);
}

Plan planFor(quint32 seed, int copies)
{
    QRandomGenerator random(seed);
    const auto part = [&random] { return random.bounded(100, 100'000); };
    Plan plan{officeStory(part())};
    for (int copy = 0; copy < copies; ++copy) {
        std::array kinds{cashStory, cardStory, contractStory};
        std::ranges::shuffle(kinds, random);
        for (const auto storyOf : kinds)
            plan += storyOf(plan.size(), part());
    }
    for (qsizetype story = 0; story < plan.size(); ++story) {
        for (qsizetype step = 0; step < plan[story].size(); ++step)
            plan[story][step].key = keyAt(story, step);
    }
    return plan;
}

QString amountText(qint64 cents)
{
    return QString("%1.%2").arg(cents / 100).arg(cents % 100, 2, 10, QChar(u'0'));
}

} // namespace diwan
