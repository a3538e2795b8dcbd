// The requests about zakat's recipients and what they are paid, as typed.
#pragma once

#include "models/ledger/journal.h"
#include "services/zakat/recipient_records.h"

namespace diwan {

struct RecipientRequest {
    Person person;
    QString recipientClass;
    QString note;
    bool isActive = true;

    Checked<Recipient> check(Validator& validator) const;
    static RecipientRequest from(const Recipient& recipient);
};

struct Payout {
    QString recipient;
    RecipientClass recipientClass = RecipientClass::Fuqara;
    Money amount; ///< Negative in a reversal.
    QDate date;
    PaymentMethod method = PaymentMethod::Cash;
    QString note;
};

struct PayoutRequest {
    QString recipient; ///< As findRecipient() takes them. A new name is added to the register.
    QString recipientClass;
    QString amount;
    QString currency;
    QString method;
    QString date;
    QString note;
    QString key;

    Checked<Payout> check(Validator& validator) const;
};

/// By default, this Gregorian year so far.
struct FundPeriodRequest {
    struct Valid {
        Currency currency;
        QDate from;
        QDate to;
    };

    QString currency;
    QString from;
    QString to;

    Checked<Valid> check(Validator& validator) const;
};

} // namespace diwan
