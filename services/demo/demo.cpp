#include "services/demo/demo.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/contracts/portfolio_service.h"
#include "services/demo/demo_bank.h"
#include "services/demo/demo_contracts.h"
#include "services/demo/demo_desk.h"
#include "services/demo/demo_ledger.h"
#include "services/demo/demo_requests.h"
#include "services/demo/demo_zakat.h"
#include "services/demo/sample_files.h"
#include "services/donations/donation_import_service.h"
#include "services/gateways/simulated_gateway.h"
#include "services/ledger/period_service.h"
#include "services/notices/notice_service.h"
#include "services/runtime/scope.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"

namespace diwan {

namespace {

DonationRequest byCard(DonationRequest gift, MadeUp& madeUp)
{
    gift.method = codeOf(PaymentMethod::Card);
    gift.card = codeOf(madeUp.chance(3)   ? SandboxCard::Declined
                       : madeUp.chance(3) ? SandboxCard::LostReply
                                          : SandboxCard::Ok);
    return gift;
}

/// Counts one for as long as the result is held.
std::shared_ptr<void> countOne(std::atomic<int>& counter)
{
    ++counter;
    return {&counter, [&counter](void*) { --counter; }};
}

} // namespace

Demo::Demo(const Services& services, quint32 seed)
    : m_services(services)
    , m_seed(seed)
    , m_onAssessed(services.events.subscribe<AccountAssessed>([this](const AccountAssessed&) { ++m_assessed; }))
{
    if (!services.book.isSandbox)
        throw Error::refused("not-a-sandbox", Text::tr("The demo never runs on a real book."));
    if (!m_files.isValid())
        throw Error::failed("disk", Text::tr("The demo needs a temporary folder: %1").arg(m_files.errorString()));
}

Task<> Demo::fillBook()
{
    const auto atWork = countOne(m_atWork);
    if ((co_await m_services.accounts.list({MadeUp::accountNumber(0)}, {.limit = 0})).total > 0)
        co_return;
    const QDate today = m_services.runtime.clock.today();
    MadeUp madeUp(m_seed++);
    Scope filling(m_services.runtime.io);
    for (const Metal metal : valuesOf<Metal>()) {
        const ImportRequest file = writePriceFile(m_files.filePath(codeOf(metal) + "-prices.csv"), metal, today);
        filling.fork("demo.prices", m_services.prices.import({file, codeOf(metal), codeOf(WeightUnit::Gram)}));
    }
    filling.fork("demo.accounts",
                 m_services.accounts.import(writeAccountFile(m_files.filePath("accounts.csv"), madeUp, today)));
    filling.fork("demo.gifts",
                 m_services.donationImports.import({writeGiftHistory(m_files.filePath("gifts.csv"), madeUp, today)}));
    filling.fork("demo.contracts", fillContracts(&m_services, m_seed++, m_files.filePath("contracts.csv")));
    co_await filling.join();
    co_await fillLedger(&m_services);
    co_await fillDonationDesk(&m_services, m_seed++);
    co_await fillZakatDesk(&m_services, m_seed++);
    co_await fillBank(&m_services, m_files.filePath("bank-statement.csv"));
    co_await fillApprovals(&m_services);
    co_await m_services.periods.close(isoText(QDate(today.year(), today.month(), 1).addMonths(-6).addDays(-1)));
}

void Demo::setTraffic(bool isOn)
{
    m_pausesAt = isOn ? m_services.runtime.clock.now() + std::chrono::minutes(20) : Instant::min();
}

bool Demo::isTrafficOn() const
{
    return m_services.runtime.clock.now() < m_pausesAt.load();
}

std::shared_ptr<void> Demo::holdTraffic()
{
    return countOne(m_holds);
}

Task<> Demo::driveTraffic(std::optional<Duration> duration)
{
    constexpr std::array streams{Stream{"demo.desk", &Demo::takeGift, 200, 1'500},
                                 Stream{"demo.appeal", &Demo::takeAppeal, 2'000, 8'000},
                                 Stream{"demo.standing-orders", &Demo::collectStandingOrders, 5'000, 14'000},
                                 Stream{"demo.assessments", &Demo::assessAccounts, 500, 3'500},
                                 Stream{"demo.zakat-run", &Demo::runZakat, 6'000, 18'000},
                                 Stream{"demo.sale", &Demo::sellAsset, 2'000, 7'000},
                                 Stream{"demo.housekeeping", &Demo::keepHouse, 40'000, 60'000}};
    const Instant until = duration ? m_services.runtime.clock.now() + *duration : Instant::max();
    std::vector<Task<>> tasks;
    tasks.reserve(streams.size());
    for (const Stream& stream : streams)
        tasks.push_back(repeat(stream, m_seed++, until));
    co_await whenAll(&m_services.runtime.io, "demo.traffic", std::move(tasks));
}

Task<> Demo::repeat(Stream stream, quint32 seed, Instant until)
{
    Runtime& runtime = m_services.runtime;
    MadeUp madeUp(seed);
    do {
        // A decline or a simulated fault is part of the show, and is in the audit log like any other.
        if (const auto atWork = countOne(m_atWork); isTrafficOn() && m_holds == 0) {
            std::ignore = co_await runtime.io
                              .run(QString::fromLatin1(stream.name), (this->*stream.work)(&madeUp),
                                   CallContext::current().detached())
                              .outcome();
        }
        const std::chrono::milliseconds pause(madeUp.between(stream.shortestPauseMs, stream.longestPauseMs));
        co_await runtime.timers.sleep(std::min<Duration>(pause, until - runtime.clock.now()));
    } while (runtime.clock.now() < until);
}

Task<> Demo::takeGift(MadeUp* madeUp)
{
    DonationRequest gift = madeUp->gift(m_services.runtime.clock.today());
    gift.method = codeOf(madeUp->chance(50) ? PaymentMethod::Cash : PaymentMethod::Transfer);
    co_await m_services.donations.give(madeUp->chance(50) ? byCard(gift, *madeUp) : gift);
}

Task<> Demo::takeAppeal(MadeUp* madeUp)
{
    const QDate firstOpen = (co_await m_services.periods.lastClosedDay()).addDays(1);
    std::vector<Task<Receipt>> gifts;
    for (int count = madeUp->between(20, 160); count > 0; --count) {
        const QDate pledged = m_services.runtime.clock.today().addDays(-madeUp->between(0, 29));
        gifts.push_back(m_services.donations.give(byCard(madeUp->gift(std::max(pledged, firstOpen)), *madeUp)));
    }
    co_await whenAll(&m_services.runtime.io, "demo.gift", std::move(gifts));
}

Task<> Demo::collectStandingOrders(MadeUp* madeUp)
{
    if (!m_ordersToCollect) {
        const QString path = m_files.filePath(QString("standing-orders-%1.csv").arg(m_ordersLeftBehind + 1));
        m_ordersToCollect =
            writeStandingOrders(path, *madeUp, m_services.runtime.clock.today(), madeUp->between(80, 300));
    }
    try {
        co_await m_services.donationImports.import({.file = *m_ordersToCollect, .chargesCards = true});
    } catch (const Error& error) {
        // After an outage the next round resumes the job. One that was stopped keeps its file, for the operator.
        if (error.code() == "gateway-down")
            throw;
        ++m_ordersLeftBehind;
    }
    m_ordersToCollect.reset();
}

Task<> Demo::assessAccounts(MadeUp* madeUp)
{
    std::vector<Task<AccountAssessed>> assessments;
    for (int count = madeUp->between(3, 60); count > 0; --count)
        assessments.push_back(
            m_services.assessments.assess(MadeUp::accountNumber(madeUp->between(0, MadeUp::accountCount - 1)), {}));
    co_await whenAll(&m_services.runtime.io, "demo.assessment", std::move(assessments));
}

Task<> Demo::runZakat(MadeUp*)
{
    return assessEveryone();
}

Task<> Demo::assessEveryone()
{
    const ZakatRun run = co_await m_services.runs.run({});
    m_assessed += run.assessed;
}

Task<> Demo::sellAsset(MadeUp* madeUp)
{
    const qint64 number = (co_await m_services.portfolio.list({}, {.limit = 0})).total + 1;
    co_await takeContractTo(&m_services.contracts, madeUp->contract(number, m_services.runtime.clock.today()),
                            ContractStatus::Active, PaymentMethod::Card);
}

Task<> Demo::keepHouse(MadeUp*)
{
    co_await m_services.notices.retry();
    co_await m_services.prices.fetch();
}

} // namespace diwan
