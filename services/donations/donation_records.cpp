#include "services/donations/donation_records.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"

namespace diwan {

std::vector<RecordedDonation> recordDonations(Transaction& tx, std::span<const Donation> donations)
{
    static const Table table{
        "donation",
        {"receipt_year", "receipt_number", "donor_id", "fund", "currency", "amount", "date", "method", "intent_id"}};

    tx.describeAs(donations.size() == 1 ? u"donation"_qs : u"donations"_qs);
    std::map<int, qint64> lastNumberOfYear;
    std::vector<RecordedDonation> recorded;
    std::vector<Values> rows;
    std::vector<JournalEntry> entries;
    DonationId id{tx.nextId(table)};
    for (const Donation& donation : donations) {
        const int year = donation.date.year();
        const auto [last, isNewYear] = lastNumberOfYear.try_emplace(year);
        if (isNewYear)
            last->second = tx.integer("SELECT MAX(receipt_number) FROM donation WHERE receipt_year = ?", {year});
        const qint64 number = ++last->second;
        rows.push_back({year, number, donation.donor, donation.fund, donation.amount.currency(),
                        donation.amount.minorUnits(), donation.date, donation.method, donation.intent});
        entries.push_back(donation.journalEntry(id));
        recorded.push_back({id, receiptNumber(year, number)});
        ++id.value;
    }
    postToLedger(tx, entries);
    tx.insertAll(table, rows);
    tx.publish(DonationsRecorded{std::ssize(rows)});
    return recorded;
}

Payment paymentFor(const Donation& donation, const QString& operation, const QString& card)
{
    return {.purpose = donationPurpose,
            .amount = donation.amount,
            .details = {{"donor", donation.donor.value},
                        {"fund", donation.fund},
                        {"date", isoText(donation.date)},
                        {"holder", donation.holder.value},
                        {"operation", operation}},
            .card = card};
}

Donation donationFor(const Reader& reader, const Intent& intent)
{
    const QJsonObject& details = intent.payment.details;
    return {.donor = {details["donor"].toInteger()},
            .fund = details["fund"].toString(),
            .amount = intent.payment.amount,
            .date = inOpenPeriod(reader, parseIsoDate(details["date"].toString())),
            .method = PaymentMethod::Card,
            .intent = intent.id,
            .holder = {details["holder"].toInteger()}};
}

QString operationOf(const Intent& intent)
{
    return intent.payment.details["operation"].toString();
}

QString receiptTopic(DonationId id)
{
    return "donation:" + QString::number(id.value);
}

QStringList donationProblems(const Reader& reader)
{
    QStringList problems;
    for (const QString& fund : fundCodes(reader)) {
        problems += differencesFromLedger(
            reader, account::donations + fund,
            "SELECT currency, -SUM(amount) FROM donation WHERE fund = ? GROUP BY currency UNION ALL SELECT currency, "
            "r.amount FROM refund r CROSS JOIN donation d WHERE d.id = r.donation_id AND fund = ?",
            {fund, fund});
    }
    for (Rows rows = reader.query("SELECT i.id FROM payment_intent i LEFT JOIN donation d ON d.intent_id = i.id "
                                  "AND d.amount = i.amount AND d.currency = i.currency WHERE i.purpose IN (?, ?) "
                                  "AND (i.status = 'completed') <> (d.id IS NOT NULL) LIMIT 20",
                                  {QString(donationPurpose), QString(recurringPurpose)});
         rows.next();) {
        problems += Text::tr("Card payment %1 does not match a donation.").arg(rows.integer(0));
    }
    for (Rows rows = reader.query(
             "SELECT i.id FROM payment_intent i LEFT JOIN refund r ON r.intent_id = i.id AND r.amount = i.amount "
             "WHERE i.purpose = ? AND (i.status = 'completed') <> (r.id IS NOT NULL) LIMIT 20",
             {QString(refundPurpose)});
         rows.next();) {
        problems += Text::tr("Card payment %1 does not match a refund.").arg(rows.integer(0));
    }
    for (Rows rows =
             reader.query("SELECT receipt_year, COUNT(*), MAX(receipt_number) FROM donation GROUP BY receipt_year "
                          "HAVING COUNT(*) <> MAX(receipt_number)");
         rows.next();) {
        problems += Text::tr("The receipts of %1 have a gap: there are %2, and the last is number %3.")
                        .arg(rows.text(0), rows.text(1), rows.text(2));
    }
    return problems;
}

} // namespace diwan
