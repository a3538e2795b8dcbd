// The statement of the zakat fund for a period in one currency, read from the journal.
#pragma once

#include "models/zakat/recipient.h"
#include "models/zakat/steps.h"
#include "services/storage/reader.h"

namespace diwan {

struct SourcesAndUses {
    QDate from;
    QDate to;
    Money opening;
    Money received;
    Money refunded;
    Money returns; ///< What the fund's money earned.
    QList<Money> paid; ///< By class, net of reversals.

    [[nodiscard]] Money sources() const { return received - refunded + returns; }
    [[nodiscard]] Money uses() const;
    [[nodiscard]] Money closing() const { return opening + sources() - uses(); }
    [[nodiscard]] QList<WorkingStep> lines() const;
};

SourcesAndUses readSourcesAndUses(const Reader& reader, Currency currency, QDate from, QDate to);

} // namespace diwan
