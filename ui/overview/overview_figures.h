// All that the Overview page shows, read through the services in one go.
#pragma once

#include "services/catalog/services.h"
#include "services/contracts/portfolio_service.h"
#include "services/donations/donation_register.h"
#include "services/ledger/ledger_service.h"
#include "services/payments/payment_service.h"
#include "services/zakat/dues_records.h"
#include "services/zakat/run_records.h"

namespace diwan {

struct OverviewFigures {
    QMap<QDate, DonationTotals> days; ///< The last 30, up to today.
    std::optional<ZakatRun> run; ///< The latest that stands.
    DuesSummary dues;
    Metal nisabMetal = Metal::Gold;
    QList<FundBalance> funds;
    QMap<QString, QString> fundTitles;
    Portfolio portfolio;
    UnsettledPayments payments;
    qint64 stalePayments = 0; ///< Of the oldest hundred that are unsettled.
    qint64 waitingApprovals = 0;
    qint64 declinedRecurring = 0;
    qint64 unfinishedJobs = 0;
    qint64 failedSchedules = 0;
    qint64 failedNotices = 0;
    qint64 unknownNotices = 0;
    QStringList unpricedCurrencies; ///< Of accounts that could not be assessed today.

    /// Those of any figure, the book's own first.
    [[nodiscard]] QList<Currency> currencies(Currency ofBook) const;
};

Task<OverviewFigures> readOverview(const Services* services, QDate today);

} // namespace diwan
