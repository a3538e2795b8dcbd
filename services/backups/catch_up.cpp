#include "services/backups/catch_up.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/audit/audit_log.h"
#include "services/payments/found_payments.h"

namespace diwan {

namespace {

/// For a clock that differs from the gateway's. What the book knows is passed over, so too much does no harm.
constexpr qint64 daysToSpare = 2;
constexpr int mostListingPages = 100'000;

QDateTime owedSince(const Reader& reader)
{
    Rows row = reader.query("SELECT last_entry FROM restoration WHERE asked IS NULL ORDER BY last_entry LIMIT 1");
    return row.next() ? row.time(0) : QDateTime();
}

qint64 countFound(const Reader& reader)
{
    return reader.integer("SELECT COUNT(*) FROM payment_intent WHERE status = 'suspense' AND purpose = ?",
                          {QString(foundPurpose)});
}

} // namespace

QString Restoration::inWords() const
{
    QStringList sentences{Text::tr("The book was restored on %1, to how it stood on %2.")
                              .arg(formatDateTime(restored), formatDateTime(lastEntry))};
    if (isAskingOwed) {
        sentences += Text::tr("The gateway has yet to say what it charged and refunded since. Diwan goes on asking, "
                              "and collects nothing on a schedule until then.");
    }
    if (inSuspense > 0) {
        sentences +=
            Text::tr("Card payments that were made since, and wait in suspense: %1.").arg(formatCount(inSuspense));
    }
    if (!kept.isEmpty())
        sentences += Text::tr("What was there before is kept as %1.").arg(kept);
    return sentences.join(u' ');
}

CatchUp::CatchUp(Book& book, PaymentGateway* gateway, CallPolicy& policy)
    : m_book(book)
    , m_gateway(gateway)
    , m_listing(dynamic_cast<GatewayListing*>(gateway))
    , m_policy(policy)
{
}

std::optional<Restoration> CatchUp::latest(const Reader& reader) const
{
    Rows row = reader.query("SELECT restored, last_entry, kept FROM restoration ORDER BY id DESC LIMIT 1");
    if (!row.next())
        return std::nullopt;
    return Restoration{row.time(0), row.time(1), row.text(2), canAsk() && owedSince(reader).isValid(),
                       countFound(reader)};
}

Task<> CatchUp::run()
{
    if (!canAsk())
        co_return;
    const QDateTime lastEntry = co_await m_book.read("payments.catch-up", owedSince);
    if (!lastEntry.isValid())
        co_return;
    const QDateTime since = lastEntry.addDays(-daysToSpare);
    qint64 open = 0;
    for (const auto kind : {ListingRequest::Kind::Charges, ListingRequest::Kind::Refunds})
        open += co_await accountForAll({kind, since});
    if (open > 0) {
        throw Error::failed("pending",
                            Text::tr("Card payments since the backup whose outcome is not known yet: %1.").arg(open));
    }
    co_await m_book.write([&since](Transaction& tx) {
        if (tx.execute("UPDATE restoration SET asked = ? WHERE asked IS NULL", {tx.now()}) == 0)
            return;
        auditSuccess(tx, "payments.catch-up", {{"since", since.toString(Qt::ISODate)}, {"found", countFound(tx)}});
        tx.publish(CaughtUp());
    });
}

Task<qint64> CatchUp::accountForAll(ListingRequest request)
{
    qint64 open = 0;
    for (int number = 0; number < mostListingPages; ++number) {
        const ListingPage page =
            co_await m_policy.run<ListingPage>({"gateway.list"}, [&] { return m_listing->list(request); });
        co_await m_book.write([&](Transaction& tx) {
            const Claim claim = m_book.claims().take();
            for (const ListedPayment& payment : page.payments)
                open += accountFor(tx, payment, claim) ? 0 : 1;
        });
        if (page.next.isEmpty())
            co_return open;
        request.after = page.next;
    }
    throw Error::failed(unknownOutcomeCode, Text::tr("The gateway has too many payments to look through."));
}

} // namespace diwan
