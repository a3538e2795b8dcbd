// The columns of a file of donations, and what one of its rows says.
#pragma once

#include "models/donations/donation.h"
#include "models/parties/person.h"
#include "services/donations/donation_records.h"
#include "services/imports/row_importer.h"

namespace diwan {

struct DonationRow {
    qint64 row = 0;
    Person donor;
    Donation donation;
    QString reference;
    QString receipt; ///< As an export of this very book has it.
    QString card;
    qint64 likeness = 0; ///< A hash of the donor's name, the amount and the date.
    bool isTestPayment = false;
    std::optional<Fund> newFund; ///< One that the book lacks, and whose kind the file gives.
};

/// What holds for every row of a file.
struct DonationRowRules {
    QStringList funds;
    QString fund; ///< If given, in place of each row's own.
    PaymentMethod method = PaymentMethod::Transfer;
    // Given when the rows are to be charged.
    QStringList closedFunds;
    std::function<QString(const QString&)> parseCard;
    std::function<Money(const Money&)> requireChargeable;
    /// Given when the gifts are to have their receipts sent.
    std::function<void(Transaction&, std::span<const Donation>, std::span<const RecordedDonation>)> queueReceipts;
};

QList<Field> donationFields();

/// Nothing for a row that is skipped or rejected, as the pass is then told.
std::optional<DonationRow> readDonationRow(const Record& record, const DonationRowRules& rules, ImportPass& pass);

} // namespace diwan
