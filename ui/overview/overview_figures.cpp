#include "ui/overview/overview_figures.h"

#include "services/jobs/job_service.h"
#include "services/notices/notice_service.h"
#include "services/schedules/schedule_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/run_service.h"

namespace diwan {

Totals OverviewFigures::heldIn(const QString& fund) const
{
    const auto found = std::ranges::find(funds, fund, &FundBalance::fund);
    return found == funds.end() ? Totals() : found->held;
}

QList<Currency> OverviewFigures::currencies(Currency ofBook) const
{
    QList<Money> amounts = portfolio.outstanding.amounts() + (run ? run->due.amounts() : QList<Money>());
    for (const FundBalance& fund : funds)
        amounts += fund.held.amounts();
    QList<Currency> found{ofBook};
    for (const Money& amount : amounts) {
        if (!found.contains(amount.currency()))
            found += amount.currency();
    }
    std::sort(found.begin() + 1, found.end());
    return found;
}

Task<OverviewFigures> readOverview(const Services* services, QDate today)
{
    const PageRequest countOnly{.limit = 0};
    OverviewFigures figures;
    figures.days = co_await services->donationRegister.totalsByDay(today.addDays(-29), today);
    figures.run = co_await services->runs.latest();
    figures.funds = (co_await services->ledger.balances()).funds;
    figures.portfolio = co_await services->portfolio.summary();
    figures.payments = co_await services->payments.unsettled();
    figures.unfinishedJobs = (co_await services->jobHistory.list(JobFilter::LeftUndone, countOnly)).total;
    figures.failedSchedules = std::ranges::count_if(co_await services->schedules.list(),
                                                    [](const ScheduleStatus& each) { return !each.problem.isEmpty(); });
    figures.failedNotices = (co_await services->notices.list({{NoticeStatus::Failed}}, countOnly)).total;
    figures.unknownNotices = (co_await services->notices.list({{NoticeStatus::Unknown}}, countOnly)).total;
    for (const Currency currency : co_await services->accounts.currencies()) {
        if ((co_await services->assessments.nisab(currency.code(), {}).outcome()).failed())
            figures.unpricedCurrencies += currency.code();
    }
    co_return figures;
}

} // namespace diwan
