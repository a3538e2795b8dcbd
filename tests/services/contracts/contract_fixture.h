// A book in which contracts can be sold and paid in a line each.
#pragma once

#include "tests/support/book_fixture.h"

namespace diwan {

class ContractFixture : public BookTest {
protected:
    ContractService& contracts() { return services().contracts; }
    Standing record(const EventRequest& request) { return run(contracts().record(request)).standing; }
    Error refusal(const EventRequest& request) { return errorFrom(contracts().record(request)); }
    Standing today(const QString& number = "M-1") { return run(contracts().show(number, {})).standing; }

    /// 1,100 on the first of each month from February, of which each month earns 100.
    static ContractRequest oneYear(const QString& number = "M-1")
    {
        return {.number = number,
                .customer = {"Omar Farouk"},
                .supplier = "Gulf Motors",
                .asset = "Van",
                .terms = {.cost = "12000",
                          .profit = "1200",
                          .months = "12",
                          .start = "2026-01-01",
                          .recognition = "straight-line"},
                .date = "2026-01-01"};
    }

    void sell(const ContractRequest& request = oneYear())
    {
        run(contracts().create(request));
        for (const EventKind step : {EventKind::Purchase, EventKind::Possession, EventKind::Sale})
            record({step, request.number, request.date});
    }

    static EventRequest payment(const QString& amount, const QString& method = {}, const QString& key = {},
                                const QString& date = {})
    {
        return {.number = "M-1", .date = date, .method = method, .amount = amount, .key = key};
    }

    static EventRequest reversal(const QString& which)
    {
        return {.kind = EventKind::Reversal, .number = "M-1", .reason = "Returned", .payment = which};
    }
};

} // namespace diwan
