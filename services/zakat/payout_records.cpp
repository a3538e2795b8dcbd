#include "services/zakat/payout_records.h"

#include "models/errors/text.h"
#include "services/funds/fund_records.h"
#include "services/ledger/later_days.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/posting.h"
#include "services/storage/listing.h"

namespace diwan {

namespace {

Listing payoutListing()
{
    return Listing("o.id, o.recipient_id, p.name, o.class, o.amount, o.currency, o.date, o.method, o.note, o.reverses, "
                   "v.id, r.class",
                   "zakat_payout o LEFT JOIN zakat_recipient r ON r.id = o.recipient_id "
                   "LEFT JOIN party p ON p.id = r.party_id LEFT JOIN zakat_payout v ON v.reverses = o.id")
        .sortKeys({{"", {"o.date", "o.id"}},
                   {"date", {}},
                   {"recipient", {"LOWER(p.name)"}},
                   {"amount", {"o.currency", "o.amount"}}});
}

ListedPayout payoutIn(const Rows& row)
{
    return {{row.integer(0)},
            {row.integer(1)},
            {row.text(2), row.code<RecipientClass>(3), row.money(4, 5), row.date(6), row.code<PaymentMethod>(7),
             row.text(8)},
            {row.integer(9)},
            !row.isNull(10),
            row.code<RecipientClass>(11)};
}

} // namespace

PayoutId insertPayout(Transaction& tx, RecipientId recipient, const Payout& payout, PayoutId reverses)
{
    static const Table table{"zakat_payout",
                             {"recipient_id", "class", "currency", "amount", "date", "method", "note", "reverses"}};
    const qint64 id = tx.insert(table, {recipient, payout.recipientClass, payout.amount.currency(),
                                        payout.amount.minorUnits(), payout.date, payout.method, payout.note, reverses});
    postToLedger(tx, JournalEntry{payout.date, table.name, id}.move(payout.amount,
                                                                    account::zakatPaid + codeOf(payout.recipientClass),
                                                                    account::holding(payout.method), zakatFund));
    tx.publish(FundsChanged());
    return {id};
}

Page<ListedPayout> listPayouts(const Reader& reader, const QString& text, const PageRequest& page)
{
    return payoutListing().whereAnyContains({"p.name", "o.note"}, text).page(reader, page, payoutIn);
}

ListedPayout requirePayout(const Reader& reader, PayoutId id)
{
    const auto found = payoutListing().where("o.id = ?", {id.value}).page(reader, {}, payoutIn).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-payout", Text::tr("There is no payout %1.").arg(id.value));
    return found.first();
}

Money amilRoom(const Reader& reader, Currency currency, Decimal capPercent, QDate date, QDate today)
{
    const QString gifts = account::donations + zakatFund;
    const QString amil = account::zakatPaid + codeOf(RecipientClass::Amil);
    const auto debited = [&](const QString& name) {
        return Money(reader.integer("SELECT debits - credits FROM ledger_balance WHERE currency = ? AND account = ?",
                                    {currency, name}),
                     currency);
    };
    Money received = -debited(gifts);
    Money paid = debited(amil);
    const auto room = [&] { return received.times(Fraction::percent(capPercent), Rounding::Down) - paid; };
    Money least = room();
    if (date < today) {
        walkBackTo(reader, date, currency, "account IN (?, ?)", {gifts, amil}, [&](const DayInLedger& day) {
            received += day.of(gifts);
            paid += -day.of(amil);
            least = std::min(least, room());
        });
    }
    return std::max(least, Money::zero(currency));
}

QStringList payoutProblems(const Reader& reader)
{
    QStringList problems;
    for (const RecipientClass each : valuesOf<RecipientClass>()) {
        problems += differencesFromLedger(
            reader, account::zakatPaid + codeOf(each),
            "SELECT currency, SUM(amount) FROM zakat_payout WHERE class = ? GROUP BY currency", {each});
    }
    return problems;
}

} // namespace diwan
