#include "services/contracts/contract_notices.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/contracts/contract_records.h"
#include "services/parties/parties.h"

namespace diwan {

namespace {

QString whatIsLeft(const Standing& standing)
{
    QStringList sentences;
    if (standing.status == ContractStatus::Settled)
        sentences += Text::tr("The price is paid in full.");
    if (standing.status == ContractStatus::Active) {
        sentences += Text::tr("%1 is outstanding, of which %2 is due on %3.")
                         .arg(standing.outstanding.toStringWithCode(),
                              standing.dueBy(standing.oldestDue).toStringWithCode(), isoText(standing.oldestDue));
    }
    if (standing.lateCharge.isPositive())
        sentences += Text::tr("A late charge of %1 is owed.").arg(standing.lateCharge.toStringWithCode());
    if (standing.credit.isPositive())
        sentences += Text::tr("%1 is yours, and can be refunded.").arg(standing.credit.toStringWithCode());
    return sentences.join(u' ');
}

QString saleText(const Contract& contract, const Standing& standing, const QString& institution)
{
    const Due& first = standing.schedule.first();
    return Text::tr("%1 has sold you %2 for %3: its cost of %4 and a profit of %5. You paid %6 down. The first "
                    "instalment, %7, is due on %8.")
        .arg(institution, contract.asset, standing.price().toStringWithCode(), standing.cost.toStringWithCode(),
             standing.profit.toStringWithCode(), standing.paid.toStringWithCode(), first.amount().toStringWithCode(),
             isoText(first.due));
}

/// Its places take the institution, the amount and the day.
QString whatHappened(const Contract& contract, const ContractEvent& event)
{
    switch (event.kind) {
    case EventKind::Deposit:
        return Text::tr("%1 holds your security deposit of %2, received on %3.");
    case EventKind::Payment:
    case EventKind::LateChargePayment:
    case EventKind::Settlement:
        return Text::tr("%1 received your payment of %2 on %3.");
    case EventKind::Refund:
        return Text::tr("%1 refunded you %2 on %3.");
    case EventKind::Discount:
        return Text::tr("%1 had a discount of %2 from the supplier on %3, and has lowered your price.");
    case EventKind::Waiver:
    case EventKind::LateChargeWaiver:
        return Text::tr("%1 waived %2 on %3.");
    case EventKind::Rescheduling:
        return Text::tr("%1 rescheduled %2 on %3, and added nothing to it.");
    case EventKind::Reversal:
        return contract.events.at(event.refersTo - 1).isPaidByCustomer()
                   ? Text::tr("%1 reversed your payment of %2 on %3.")
                   : QString();
    default:
        return {};
    }
}

} // namespace

std::optional<Notice> noticeOfLastEvent(const Reader& reader, const Contract& contract, const QString& institution)
{
    const WrittenIn theirs(letterLanguage(reader, contract.customerId));
    const ContractEvent& event = contract.events.last();
    const QString happened = whatHappened(contract, event);
    if (happened.isEmpty() && event.kind != EventKind::Sale)
        return std::nullopt;
    const Standing standing = contract.standingOn(contract.lastDate());
    if (event.kind == EventKind::Sale) {
        return Notice{topicOf(contract), contract.customerId, Text::tr("Contract %1 is active").arg(contract.number),
                      saleText(contract, standing, institution)};
    }
    const QString news = happened.arg(institution, event.amount.toStringWithCode(), isoText(event.date));
    return Notice{topicOf(contract), contract.customerId,
                  Text::tr("Contract %1: %2").arg(contract.number, titleOf(event.kind)),
                  QString(news + u' ' + whatIsLeft(standing)).trimmed()};
}

Notice reminderOf(const Reader& reader, const Contract& contract, QDate today, bool hasCard, const QString& institution)
{
    const WrittenIn theirs(letterLanguage(reader, contract.customerId));
    const Standing standing = contract.standingOn(std::max(today, contract.lastDate()));
    Notice notice{.topic = topicOf(contract), .recipient = contract.customerId, .isInBulk = true};
    if (standing.arrears.isPositive()) {
        notice.title = Text::tr("Contract %1: an instalment is overdue").arg(contract.number);
        notice.body =
            Text::tr("%1 of contract %2 with %3 is overdue, since %4. If you are in hardship, please tell us.")
                .arg(standing.arrears.toStringWithCode(), contract.number, institution, isoText(standing.oldestDue));
        return notice;
    }
    notice.title = Text::tr("Contract %1: an instalment is due").arg(contract.number);
    notice.body = (hasCard ? Text::tr("%1 of contract %2 with %3 will be collected from your card on %4.")
                           : Text::tr("%1 of contract %2 with %3 is due on %4."))
                      .arg(standing.dueBy(standing.oldestDue).toStringWithCode(), contract.number, institution,
                           isoText(standing.oldestDue));
    return notice;
}

} // namespace diwan
