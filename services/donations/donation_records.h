// Writes donations to the book, each with its receipt number and journal entry.
#pragma once

#include "models/donations/donation.h"
#include "services/payments/intents.h"

namespace diwan {

struct RecordedDonation {
    DonationId id;
    QString receipt;
};

struct DonationsRecorded {
    qint64 count = 0;
};

std::vector<RecordedDonation> recordDonations(Transaction& tx, std::span<const Donation> donations);

/// Under this purpose, a payment completes as the donation that it describes.
inline constexpr QLatin1String donationPurpose("donation");
inline constexpr QLatin1String recurringPurpose("recurring"); ///< The same, for one date of a recurring gift.
inline constexpr QLatin1String refundPurpose("refund");
/// `operation` is the name under which its completion is audited.
Payment paymentFor(const Donation& donation, const QString& operation, const QString& card);
/// The money is taken, so a date whose period has since been closed gives way to the first that is open.
Donation donationFor(const Reader& reader, const Intent& intent);
QString operationOf(const Intent& intent);

/// The topic of a donation's notices.
QString receiptTopic(DonationId id);

/// Funds whose income in the ledger is not the sum of their donations less refunds, and card payments with no record.
QStringList donationProblems(const Reader& reader);

} // namespace diwan
