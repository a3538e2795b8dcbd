#include "services/donations/donation_sources.h"

#include "models/donations/donation.h"
#include "models/errors/text.h"
#include "services/parties/parties.h"

namespace diwan {

namespace {

/// receiptNumber(), in SQL.
constexpr QLatin1String
    receiptSql("receipt_year || '-' || SUBSTR('00000', LENGTH(CAST(receipt_number AS TEXT))) || receipt_number");

/// The row begins with the receipt's year and number, and the donor's name.
SourceRecord giftRecord(const Rows& row, const QString& words)
{
    const QString receipt = receiptNumber(int(row.integer(0)), row.integer(1));
    const QString donor = row.text(2);
    return {words.arg(donor.isEmpty() ? Text::tr("Anonymous") : donor, receipt), "donations", {{"search", receipt}}};
}

} // namespace

JournalSource donationSource()
{
    return {"donation",
            QT_TRANSLATE_NOOP("Text", "Donation"),
            "donation s" + joinParty("s.donor_id"),
            "receipt_year, receipt_number, p.name",
            [](const Rows& row) { return giftRecord(row, Text::tr("Gift from %1, receipt %2")); },
            {"p.name", receiptSql},
            {.name = "p.name",
             .references = {
                 receiptSql, "(SELECT cheque FROM batch_gift WHERE donation_id = s.id)",
                 "(SELECT MIN(reference) FROM imported_donation WHERE donation_id = s.id AND reference IS NOT NULL)"}}};
}

JournalSource refundSource()
{
    const auto describe = [](const Rows& row) {
        SourceRecord record = giftRecord(row, row.isNull(4) ? Text::tr("Refund to %1, receipt %2")
                                                            : Text::tr("Import undone for %1, receipt %2"));
        record.words = Text::tr("%1: %2").arg(record.words, row.text(3));
        return record;
    };
    return {"refund",
            QT_TRANSLATE_NOOP("Text", "Refund"),
            "refund s JOIN donation d ON d.id = s.donation_id" + joinParty("d.donor_id"),
            "receipt_year, receipt_number, p.name, s.reason, s.undo_id",
            describe,
            {"p.name", receiptSql, "s.reason"},
            {.name = "p.name", .references = {receiptSql}}};
}

} // namespace diwan
