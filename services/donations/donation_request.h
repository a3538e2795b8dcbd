// The request for one donation, and those of its constraints that do not need the book.
#pragma once

#include "models/money/money.h"
#include "models/parties/person.h"

#include <QDate>

namespace diwan {

/// As typed. DonationService checks the fund, the method and the card against the book.
struct DonationRequest {
    struct Booking {
        QDate date;
        QString key;
    };

    Person donor;
    QString amount;
    QString currency;
    QString fund;
    QString method;
    QString card;
    QString date;
    QString key;
    QString holder; ///< Whose zakat it pays, as requireHolder() takes them.

    /// These need nothing of each other, and so can run side by side.
    Checked<Person> checkDonor(Validator& validator) const;
    Checked<Money> checkAmount(Validator& validator) const;
    Checked<Booking> checkBooking(Validator& validator) const;

    void check(Validator& validator) const; ///< All three, for a form.
};

} // namespace diwan
