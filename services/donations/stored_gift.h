// Reads one gift back from the book, with what was refunded of it.
#pragma once

#include "models/donations/donation.h"
#include "services/storage/reader.h"

namespace diwan {

struct StoredGift {
    DonationId id;
    QString receipt;
    Donation donation;
    Money refunded;
    QString cheque;

    [[nodiscard]] Money left() const { return donation.amount - refunded; }
};

/// For a query on `donation d`.
inline constexpr QLatin1String refundedSql("COALESCE((SELECT SUM(amount) FROM refund WHERE donation_id = d.id), 0)");
/// For a query on `donation d`: it is not of an import that has been undone.
inline constexpr QLatin1String
    giftStandsSql("NOT EXISTS (SELECT 1 FROM refund WHERE donation_id = d.id AND undo_id IS NOT NULL)");
/// For a query on `donation d`: the gifts of one donor, and of those merged into them. It takes the id twice.
inline constexpr QLatin1String ofDonorSql("d.donor_id IN (SELECT id FROM party WHERE id = ? OR merged_into = ?)");

/// By its receipt number, or else by the key that it was taken with. Refuses one that is unknown or undone.
StoredGift findGift(const Reader& reader, const QString& receiptOrKey);
/// Those that stand, the oldest first.
QList<StoredGift> giftsOf(const Reader& reader, PartyId donor, QDate from, QDate to);

} // namespace diwan
