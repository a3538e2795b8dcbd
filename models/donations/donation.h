// A gift to one of the institution's funds.
#pragma once

#include "models/keys/id.h"
#include "models/ledger/journal.h"
#include "models/validation/checked.h"

namespace diwan {

inline constexpr QLatin1String defaultFund("sadaqah");
inline constexpr QLatin1String zakatFund("zakat");

/// Those that a new book starts with.
QStringList startingFunds();

/// The fund among `funds` that the text names, in any case or by a usual name; the default one for empty text.
QString parseFund(const QString& text, const QStringList& funds);
Checked<QString> checkFund(Validator& validator, const QString& name, const QString& text, const QStringList& funds);

struct Donation {
    PartyId donor; ///< None for an anonymous gift.
    QString fund;
    Money amount;
    QDate date;
    PaymentMethod method = PaymentMethod::Cash;
    IntentId intent; ///< Of a gift by card.

    [[nodiscard]] JournalEntry journalEntry(DonationId id) const;
};

/// "2026-000123". Each year's receipts are numbered from 1, with no gaps.
QString receiptNumber(int year, qint64 number);

} // namespace diwan
