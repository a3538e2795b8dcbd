// A book with the donation desk's services at hand.
#pragma once

#include "services/donations/donation_service.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class DonationDeskTest : public BookTest {
protected:
    QString receiptFor(const DonationRequest& gift) { return run(services().donations.give(gift)).number; }
    QString giveTo(const QString& fund, const QString& amount, const QString& date = {})
    {
        return receiptFor({.donor = {"Amina"}, .amount = amount, .fund = fund, .date = date});
    }

    Task<Refund> refund(const QString& receipt, const QString& amount = {}, const QString& key = {})
    {
        return services().refunds.refund({.donation = receipt, .amount = amount, .reason = "Asked for", .key = key});
    }

    Task<MovementId> spend(const QString& fund, const QString& amount, const QString& date = {})
    {
        return services().funds.move({.fund = fund, .amount = amount, .date = date, .payee = "Grocer", .note = "Rice"});
    }

    FundStanding standingOf(const QString& fund)
    {
        const QList<FundStanding> all = run(services().funds.standings());
        return *std::ranges::find(all, fund, [](const FundStanding& each) { return each.fund.code; });
    }

    [[nodiscard]] bool noticesHaveEnded() const
    {
        return eventually(
            [this] { return rowsOf("SELECT id FROM notice WHERE status IN ('queued', 'sending')").isEmpty(); });
    }
};

} // namespace diwan
