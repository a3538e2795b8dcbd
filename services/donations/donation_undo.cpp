#include "services/donations/donation_undo.h"

#include "models/errors/text.h"
#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "services/ledger/bank_matches.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"

namespace diwan {

namespace {

void requireUntouchedGifts(const Reader& reader, const ImportUndo& undo)
{
    if (undo.job.parameters["choices"]["charge"].toBool()) {
        throw Error::refused(
            "not-undoable",
            Text::tr("Job %1 charged cards, so real money moved. Refund its gifts instead.").arg(undo.job.id.value));
    }
    const auto refuseAny = [&](const QString& rows, const QString& sentence) {
        Rows row = reader.query("SELECT d.receipt_year, d.receipt_number FROM " + rows
                                    + " AND EXISTS (SELECT 1 FROM import_chunk WHERE job_id = ? AND records = "
                                      "'donation' AND d.id BETWEEN first_id AND last_id) LIMIT 1",
                                {undo.job.id});
        if (row.next())
            throw Error::refused("not-undoable", sentence.arg(receiptNumber(int(row.integer(0)), row.integer(1))));
    };
    refuseAny("refund r CROSS JOIN donation d WHERE r.undo_id IS NULL AND d.id = r.donation_id",
              Text::tr("Gift %1 of this import has been refunded since, so the import cannot be undone."));
    refuseAny(standingMatchItems
                  + " CROSS JOIN journal_entry e CROSS JOIN donation d "
                    "WHERE e.id = i.journal_id AND e.source = 'donation' AND d.id = e.source_id",
              Text::tr("Gift %1 of this import is matched to the bank's statement. Unmatch it first."));
}

QStringList cautionsOnGifts(const Reader& reader, const ImportUndo& undo)
{
    QStringList cautions = laterFilesWithDuplicates(reader, undo);
    if (reader.integer("SELECT d.id FROM import_chunk c JOIN donation d ON d.id BETWEEN c.first_id AND c.last_id WHERE "
                       "c.job_id = ? AND d.date <= ? LIMIT 1",
                       {undo.job.id, closedThrough(reader)})
        != 0) {
        cautions += Text::tr("Some gifts lie in a closed period. They are reversed in the open one, and cannot be "
                             "imported again on their own days.");
    }
    return cautions;
}

void reverseGifts(Transaction& tx, const ImportUndo& undo)
{
    static const Table table{"refund", {"donation_id", "amount", "date", "method", "reason", "undo_id"}};
    const QDate firstOpen = closedThrough(tx).addDays(1);
    std::map<std::pair<QString, Currency>, QDate> earliest;
    for (const RowRange& range : undo.added) {
        std::vector<Values> refunds;
        std::vector<JournalEntry> entries;
        qint64 id = tx.nextId(table);
        for (Rows gift =
                 tx.query("SELECT id, amount, currency, date, method, fund FROM donation WHERE id BETWEEN ? AND ?",
                          {range.first, range.last});
             gift.next();) {
            // On the gift's own day, so that no report shows money that never came.
            const QDate date = std::max(gift.date(3), firstOpen);
            const auto method = gift.code<PaymentMethod>(4);
            const QString fund = gift.text(5);
            refunds.push_back({gift.integer(0), gift.integer(1), date, method, undo.reason, undo.id});
            entries.push_back({date, "refund", id++});
            entries.back().move(gift.money(1, 2), account::donations + fund, account::holding(method), fund);
            QDate& first = earliest.try_emplace({fund, gift.currency(2)}, date).first->second;
            first = std::min(first, date);
        }
        postToLedger(tx, entries);
        tx.insertAll(table, refunds);
    }
    for (const auto& [held, date] : earliest) {
        const Fund fund = loadFund(tx, held.first);
        if (const Money lowest = lowestHeldSince(tx, fund, held.second, date, undo.today); lowest.isNegative()) {
            throw Error::refused("overdrawn", Text::tr("Without these gifts the %1 fund would be short by %2: some of "
                                                       "them have been spent. Nothing was undone.")
                                                  .arg(fund.title(), (-lowest).toStringWithCode()));
        }
    }
    tx.execute("DELETE FROM imported_donation WHERE donation_id IN (SELECT donation_id FROM refund WHERE undo_id = ?)",
               {undo.id});
    tx.publish(DonationsRecorded());
}

} // namespace

ImportReversal donationReversal()
{
    return {{"donation"}, requireUntouchedGifts, reverseGifts, cautionsOnGifts};
}

} // namespace diwan
