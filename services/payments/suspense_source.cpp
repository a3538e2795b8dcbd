#include "services/payments/suspense_source.h"

#include "models/errors/text.h"
#include "services/payments/found_payments.h"

namespace diwan {

JournalSource suspenseSource()
{
    const auto describe = [](const Rows& row) {
        // The intent of a return names the payment that it gives back. No other that completes posts by itself.
        const QString words =
            row.text(3) == foundPurpose ? Text::tr("Card payment %1, found after a restore").arg(row.integer(0))
            : row.code<IntentStatus>(1) == IntentStatus::Completed
                ? Text::tr("Card payment %1 returned from suspense").arg(row.json(2).value("payment").toInteger())
                : Text::tr("Card payment %1 held in suspense").arg(row.integer(0));
        return SourceRecord{words, "donations", {{"tab", "payments"}}};
    };
    return {"payment_intent",   QT_TRANSLATE_NOOP("Text", "Card payment"),
            "payment_intent s", "s.id, s.status, s.details, s.purpose",
            describe,           {"s.gateway_reference"}};
}

} // namespace diwan
