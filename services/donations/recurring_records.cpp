#include "services/donations/recurring_records.h"

#include "models/donations/fund.h"
#include "models/errors/text.h"
#include "services/parties/parties.h"
#include "services/payments/settling.h"
#include "services/storage/listing.h"

namespace diwan {
namespace {

Listing recurringListing()
{
    return Listing("g.id, g.donor_id, p.name, g.fund, g.amount, g.currency, g.card, g.every, g.first_due, g.times, "
                   "g.passed, "
                   "(SELECT COUNT(*) FROM recurring_collection WHERE gift_id = g.id), g.next_due, g.cancelled, "
                   "f.closed, i.status, i.result, f.name, f.reopened, g.retries",
                   "recurring_gift g" + joinParty("g.donor_id")
                       + " LEFT JOIN fund_plan f ON f.code = g.fund LEFT JOIN payment_intent i ON i.id = g.intent_id")
        .sortKeys({{"", {"g.id"}},
                   {"donor", {"p.search"}},
                   {"amount", {"g.currency", "g.amount"}},
                   {"next", {"g.next_due"}}});
}

RecurringGift recurringIn(const Rows& row)
{
    RecurringGift gift{
        {row.integer(0)},
        {row.integer(1)},
        row.text(2),
        row.text(3),
        row.money(4, 5),
        row.text(6),
        {row.code<Every>(7), row.date(8), row.isNull(9) ? std::nullopt : std::optional(int(row.integer(9)))},
        int(row.integer(10)),
        row.integer(11),
        row.date(12)};
    gift.fundTitle = Fund{.code = gift.fund, .name = row.text(17)}.title();
    gift.fundReopened = row.date(18);
    gift.retries = row.integer(19);
    // A charge that was never made says nothing about the card, and is simply made again.
    const IntentStatus payment = row.isNull(15) ? IntentStatus::Abandoned : row.code<IntentStatus>(15);
    if (row.integer(13) != 0) {
        gift.state = RecurringState::Cancelled;
    } else if (!gift.nextDue.isValid()) {
        gift.state = RecurringState::Finished;
    } else if (payment == IntentStatus::Pending) {
        gift.state = RecurringState::Collecting;
    } else if (payment != IntentStatus::Abandoned) {
        gift.state = RecurringState::Declined;
        gift.problem = whyNotCompleted({payment, row.text(16)}).summary();
    } else if (row.integer(14) != 0) {
        gift.state = RecurringState::Paused;
    }
    return gift;
}

} // namespace

RecurringId insertRecurring(Transaction& tx, const RecurringGift& gift)
{
    static const Table table{"recurring_gift",
                             {"donor_id", "fund", "currency", "amount", "card", "every", "first_due", "times", "passed",
                              "next_due", "cancelled"}};
    const auto& [every, first, times] = gift.recurrence;
    tx.publish(RecurringChanged());
    return {tx.insert(table, {gift.donor, gift.fund, gift.amount.currency(), gift.amount.minorUnits(), gift.card, every,
                              first, times ? Value(*times) : Value(), 0, first, 0})};
}

RecurringGift loadRecurring(const Reader& reader, RecurringId id)
{
    const auto found = recurringListing().where("g.id = ?", {id.value}).page(reader, {}, recurringIn).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-recurring-gift", Text::tr("There is no recurring gift %1.").arg(id.value));
    return found.first();
}

Page<RecurringGift> listRecurring(const Reader& reader, bool onlyDeclined, const PageRequest& page)
{
    Listing listing = recurringListing();
    if (onlyDeclined)
        listing.where("g.next_due IS NOT NULL AND i.status NOT IN ('pending', 'abandoned')");
    return listing.page(reader, page, recurringIn);
}

std::vector<RecurringId> dueRecurring(const Reader& reader, QDate today, RecurringId after)
{
    return reader
        .query("SELECT g.id FROM recurring_gift g JOIN fund_plan f ON f.code = g.fund "
               "LEFT JOIN payment_intent i ON i.id = g.intent_id WHERE g.next_due <= ? AND g.id > ? "
               "AND f.closed = 0 AND COALESCE(i.status, 'abandoned') = 'abandoned' ORDER BY g.id LIMIT 500",
               {today, after.value})
        .firstColumn<std::vector<RecurringId>>();
}

void passDueDate(Transaction& tx, const RecurringGift& gift)
{
    const QDate next = gift.state == RecurringState::Cancelled ? QDate() : gift.recurrence.dueAfter(gift.passed + 1);
    tx.execute("UPDATE recurring_gift SET passed = ?, next_due = ?, card = ?, intent_id = NULL WHERE id = ?",
               {gift.passed + 1, next, next.isValid() ? gift.card : QString(""), gift.id});
    tx.publish(RecurringChanged());
}

QStringList recurringProblems(const Reader& reader)
{
    QStringList problems;
    qint64 added = 0;
    for (Rows entries = reader.query(
             "SELECT id, arguments FROM audit_entry WHERE operation = 'recurring.add' AND outcome = 'success'");
         entries.next(); ++added) {
        const QJsonObject given = entries.json(1);
        const qint64 id = given["recurring"].toInteger();
        Rows gift =
            reader.query("SELECT amount, currency, fund, every, donor_id FROM recurring_gift WHERE id = ?", {id});
        const bool isAsGiven = gift.next() && given["amount"] == gift.money(0, 1).toString()
                               && given["currency"] == gift.text(1) && given["fund"] == gift.text(2)
                               && given["every"] == gift.text(3) && given["donor"].toInteger() == gift.integer(4);
        if (!isAsGiven && problems.size() < 20)
            problems += Text::tr("Recurring gift %1 differs from audit entry %2, which added it.")
                            .arg(id)
                            .arg(entries.integer(0));
    }
    for (Rows entries = reader.query(
             "SELECT arguments FROM audit_entry WHERE operation = 'recurring.cancel' AND outcome = 'success'");
         problems.size() < 20 && entries.next();) {
        const qint64 id = entries.json(0)["recurring"].toInteger();
        if (reader.integer(
                "SELECT COUNT(*) FROM recurring_gift WHERE id = ? AND (cancelled = 0 OR next_due IS NOT NULL)", {id})
            > 0)
            problems += Text::tr("Recurring gift %1 was cancelled, and is running again.").arg(id);
    }
    if (reader.integer("SELECT COUNT(*) FROM recurring_gift") > added)
        problems += Text::tr("There is a recurring gift that no audit entry added.");
    return problems;
}

} // namespace diwan
