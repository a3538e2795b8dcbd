#include "ui/overview/overview_figures.h"

#include "services/approvals/approval_service.h"
#include "services/donations/recurring_service.h"
#include "services/funds/fund_service.h"
#include "services/jobs/job_service.h"
#include "services/notices/notice_service.h"
#include "services/payments/unsettled_service.h"
#include "services/schedules/schedule_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/dues_service.h"
#include "services/zakat/run_service.h"
#include "services/zakat/zakat_policy_service.h"

namespace diwan {

QList<Currency> OverviewFigures::currencies(Currency ofBook) const
{
    QList<Money> amounts =
        portfolio.outstanding.amounts() + dues.due.amounts() + (run ? run->due.amounts() : QList<Money>());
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
    figures.dues = co_await services->dues.summary();
    figures.nisabMetal = (co_await services->zakatPolicies.shelf()).choose({}, {}).rules.nisabMetal;
    figures.funds = (co_await services->ledger.balances()).funds;
    for (const Fund& fund : co_await services->funds.list())
        figures.fundTitles.insert(fund.code, fund.title());
    figures.waitingApprovals = (co_await services->approvals.list(ApprovalFilter::Waiting, countOnly)).total;
    figures.declinedRecurring = (co_await services->recurring.list(true, countOnly)).total;
    const QDateTime anHourAgo = services->runtime.clock.wallTime().addSecs(-3'600);
    for (const UnsettledPayment& payment : (co_await services->unsettled.list({.limit = 100})).rows)
        figures.stalePayments += payment.status == IntentStatus::Pending && payment.opened < anHourAgo ? 1 : 0;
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
