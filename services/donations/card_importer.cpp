#include "services/donations/card_importer.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/donations/donation_records.h"
#include "services/payments/settling.h"
#include "services/runtime/scope.h"

#include <QScopeGuard>

namespace diwan {

namespace {

constexpr int cardsInBatch = 50;
constexpr int mostCardsInFlight = 1'000;

} // namespace

CardImporter::CardImporter(ImportPass& importPass, DonationRowRules rules, QString operation, Executor& io, Book& book,
                           Payments& payments)
    : DonationImporter(importPass, std::move(rules))
    , m_operation(std::move(operation))
    , m_io(io)
    , m_book(book)
    , m_payments(payments)
    , m_batchesInFlight(mostCardsInFlight / cardsInBatch)
{
}

qint64 CardImporter::store(Transaction& tx)
{
    storeDonorsAndFunds(tx);
    std::vector<Payment> payments;
    payments.reserve(rows.size());
    for (const DonationRow& row : rows)
        payments.push_back(paymentFor(row.donation, m_operation, row.card));
    m_intents = m_payments.open(tx, std::move(payments));
    std::vector<IntentId> ids;
    std::ranges::transform(m_intents, std::back_inserter(ids), &Intent::id);
    earlier.remember(tx, rows, {}, ids);
    return std::ssize(rows);
}

// While some batches wait for the gateway, others are written. Only the writer's thread touches the importer meanwhile.
Task<> CardImporter::collect(Batch* batch)
{
    const Bulkhead::Place place = co_await m_batchesInFlight.enter();
    if (m_takesNoMore)
        co_return;
    auto opened = co_await m_book
                      .write([this, batch](Transaction& tx) {
                          const auto letGo = qScopeGuard([this] {
                              rows.clear();
                              charged.clear();
                          });
                          rows = std::move(batch->rows);
                          sift(tx);
                          store(tx);
                          batch->rows = std::exchange(rows, {});
                          batch->chargedBefore = std::exchange(charged, {});
                          return std::exchange(m_intents, {});
                      })
                      .outcome();
    if (!opened.succeeded())
        m_takesNoMore = true;
    batch->settlements =
        co_await m_payments.collectTogether(opened.take(), std::bind_front(&CardImporter::complete, this));
    for (const Settlement& settlement : batch->settlements) {
        if (settlement.status == IntentStatus::Abandoned || settlement.status == IntentStatus::Pending)
            m_takesNoMore = true;
    }
}

QStringList CardImporter::complete(Transaction& tx, std::span<const Intent> intents)
{
    std::vector<Donation> gifts;
    Totals totals;
    for (const Intent& intent : intents)
        totals.add(gifts.emplace_back(donationFor(tx, intent)).amount);
    QStringList receipts;
    std::ranges::transform(record(tx, gifts), std::back_inserter(receipts), &RecordedDonation::receipt);
    auditSuccess(tx, m_operation,
                 {{"job", pass.report.job.value},
                  {"by", codeOf(PaymentMethod::Card)},
                  {"charged", receipts.size()},
                  {"first_receipt", receipts.first()},
                  {"last_receipt", receipts.last()},
                  {"totals", totals.toJson()}});
    return receipts;
}

Task<> CardImporter::beforeWriting()
{
    const qint64 pendingBefore = pass.report.pending;
    const Instant start = m_io.clock().now();
    const qint64 count = std::ssize(rows);
    std::deque<Batch> batches;
    std::vector<Task<>> collections;
    for (qint64 index = 0; DonationRow & row : std::exchange(rows, {})) {
        if (index++ % cardsInBatch == 0)
            collections.push_back(collect(&batches.emplace_back()));
        batches.back().rows.push_back(std::move(row));
    }
    auto outcomes = co_await whenAll(&m_io, "donations.batch", std::move(collections));

    qint64 notCharged = 0;
    QString cause = Text::tr("The card gateway did not answer.");
    for (Batch& batch : batches) {
        std::ranges::move(batch.chargedBefore, std::back_inserter(charged));
        notCharged += std::ssize(batch.rows) - std::ssize(batch.settlements);
        for (size_t index = 0; const Settlement& settlement : batch.settlements) {
            DonationRow& row = batch.rows[index++];
            notCharged += settlement.status == IntentStatus::Abandoned ? 1 : 0;
            if (settlement.status == IntentStatus::Completed)
                charged.push_back(std::move(row));
            else if (settlement.wasTurnedAway())
                cause = settlement.result;
            else
                noteFailure(row, settlement);
        }
    }
    const qint64 pending = pass.report.pending - pendingBefore;
    const auto failed = std::ranges::find_if_not(outcomes, &Outcome<void>::succeeded);
    if (notCharged + pending == 0 && failed == outcomes.end())
        co_return adaptChunkTo(count, m_io.clock().now() - start);

    // An outage is no fault of the rows. The chunk gets no checkpoint, so that resuming collects them.
    co_await m_book.write([this](Transaction& tx) { write(tx); });
    if (failed != outcomes.end())
        failed->take();
    throw Error::failed(
        "gateway-down",
        Text::tr("%1 Of the rows in hand, charged: %2; not charged: %3; not known yet: %4.")
            .arg(cause, QString::number(charged.size()), QString::number(notCharged), QString::number(pending)));
}

// The gateway idles between chunks, so behind a quick one they grow. A stop still takes no more than about a second.
void CardImporter::adaptChunkTo(qint64 rowsDone, Duration took)
{
    constexpr qint64 mostRows = 10'000;
    if (took > Duration::zero())
        m_rowsInNextChunk = std::clamp<qint64>(rowsDone * std::chrono::seconds(1) / took, rowsInChunk, mostRows);
}

void CardImporter::noteFailure(const DonationRow& row, const Settlement& settlement)
{
    const Error why = whyNotCompleted(settlement);
    const Money& amount = row.donation.amount;
    ++(settlement.status == IntentStatus::Pending ? pass.report.pending : pass.report.rejected);
    pass.report.note(
        row.row, Text::tr("%1: %2").arg((row.donor.name + u' ' + amount.toStringWithCode()).trimmed(), why.summary()));
    pass.leftOut += SkippedRow{row.row, why.summary()};
    m_failures.emplace_back(
        QJsonObject{{"row", row.row}, {"amount", amount.toString()}, {"currency", amount.currency().code()}}, why);
}

qint64 CardImporter::write(Transaction& tx)
{
    for (const auto& [arguments, why] : std::exchange(m_failures, {}))
        auditFailure(tx, m_operation, arguments, why);
    return std::ssize(charged);
}

} // namespace diwan
