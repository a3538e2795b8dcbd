// The columns of a file of donations, and what one of its rows says.
#pragma once

#include "models/donations/donation.h"
#include "models/parties/person.h"
#include "services/imports/row_importer.h"

namespace diwan {

struct DonationRow {
    qint64 row = 0;
    Person donor;
    Donation donation;
    QString reference;
    QString card;
    qint64 likeness = 0; ///< A hash of the donor's name, the amount and the date.
    bool isTestPayment = false;
};

/// What holds for every row of a file.
struct DonationRowRules {
    QStringList funds;
    QString fund; ///< If given, in place of each row's own.
    PaymentMethod method = PaymentMethod::Transfer;
    std::function<QString(const QString&)> parseCard; ///< Given when the rows are to be charged.
};

QList<Field> donationFields();

/// Nothing for a row that is skipped or rejected, as the pass is then told.
std::optional<DonationRow> readDonationRow(const Record& record, const DonationRowRules& rules, ImportPass& pass);

} // namespace diwan
