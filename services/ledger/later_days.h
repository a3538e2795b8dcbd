// Goes back through the journal a day at a time, to hold a backdated payment to every day since its date.
#pragma once

#include "services/storage/reader.h"

#include <QMap>

namespace diwan {

/// What one day added to some accounts. A debit is positive.
struct DayInLedger {
    Currency currency;
    QMap<QString, qint64> minorUnitsByAccount;

    [[nodiscard]] Money of(const QString& account) const { return {minorUnitsByAccount.value(account), currency}; }
    [[nodiscard]] Money total() const;
};

/// Each day after `date` that has journal lines which meet the condition, the latest first.
void walkBackTo(const Reader& reader, QDate date, Currency currency, const QString& condition, Values values,
                const std::function<void(const DayInLedger&)>& undo);

} // namespace diwan
