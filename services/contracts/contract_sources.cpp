#include "services/contracts/contract_sources.h"

#include "models/errors/text.h"
#include "services/contracts/charity_service.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/day_close_service.h"

namespace diwan {

namespace {

/// `words` takes the contract, the customer, the kind of event and its number.
JournalSource sourceOfEvents(const QString& name, const char* title, QString (*words)())
{
    const auto describe = [words](const Rows& row) {
        return SourceRecord{words().arg(row.text(0), row.text(1), titleOf(row.code<EventKind>(2)), row.text(3)),
                            "contracts",
                            {{"contract", row.text(0)}}};
    };
    return {name,
            title,
            "contract_event s JOIN contract c ON c.id = s.contract_id LEFT JOIN party p ON p.id = c.customer_id",
            "c.number, p.name, s.kind, s.number",
            describe,
            {"c.number", "p.name", "s.reason"},
            {.name = "CASE WHEN s.kind IN ('purchase', 'supplier-payment', 'discount') "
                     "THEN (SELECT name FROM party WHERE id = c.supplier_id) ELSE p.name END",
             .account = "c.number"}};
}

} // namespace

JournalSource contractEventSource()
{
    return sourceOfEvents(contractEventTable, QT_TRANSLATE_NOOP("Text", "Contract"),
                          [] { return Text::tr("%1, %2: %3 (no. %4)"); });
}

JournalSource contractAdjustmentSource()
{
    return sourceOfEvents(contractAdjustment, QT_TRANSLATE_NOOP("Text", "Contract adjustment"),
                          [] { return Text::tr("%1, %2: follows from %3 (no. %4)"); });
}

JournalSource earningSource()
{
    const auto describe = [](const Rows& row) {
        return SourceRecord{Text::tr("Profit earned, at the close of %1. Contracts: %2").arg(row.text(0), row.text(1)),
                            "ledger",
                            {{"tab", "days"}, {"earning", row.text(2)}}};
    };
    return {profitEarningTable, QT_TRANSLATE_NOOP("Text", "Day close"),
            "profit_earning s", "s.closed_day, s.contracts, s.id",
            describe,           {"s.closed_day"}};
}

JournalSource charitySource()
{
    const auto describe = [](const Rows& row) {
        return SourceRecord{
            (row.isNull(1) ? Text::tr("Late charges given to %1") : Text::tr("Reversal of a payment to %1"))
                .arg(row.text(0)),
            "contracts",
            {{"tab", "charity"}}};
    };
    return {charityPaymentTable,
            QT_TRANSLATE_NOOP("Text", "Charity"),
            "charity_payment s LEFT JOIN party p ON p.id = s.payee_id",
            "p.name, s.reverses",
            describe,
            {"p.name"},
            {.name = "p.name"}};
}

} // namespace diwan
