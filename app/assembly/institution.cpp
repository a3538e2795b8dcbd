#include "app/assembly/institution.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "services/audit/audit_log.h"
#include "services/contracts/portfolio_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"
#include "services/gateways/sandbox.h"
#include "services/imports/column_service.h"
#include "services/jobs/job_service.h"
#include "services/ledger/ledger_service.h"
#include "services/ledger/posting.h"
#include "services/notices/notice_service.h"
#include "services/oversight/audit_service.h"
#include "services/oversight/book_watcher.h"
#include "services/oversight/check_service.h"
#include "services/payments/payment_service.h"
#include "services/runtime/log.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"

namespace diwan {

namespace {

RuntimeOptions runtimeOptions(const Settings& settings)
{
    RuntimeOptions options = RuntimeOptions::forThisMachine();
    for (ExecutorOptions* executor : {&options.io, &options.database, &options.externalApi})
        executor->queueCapacity = executor->maxInFlight = settings.tasksInFlight;
    return options;
}

std::unique_ptr<Sandbox> sandboxFor(const Book& book, const Settings& settings, Runtime& runtime)
{
    if (!book.identity().isSandbox)
        return nullptr;
    using std::chrono::milliseconds;
    const LineQuality quality{milliseconds(settings.sandboxLatencyMs), milliseconds(settings.sandboxJitterMs),
                              settings.sandboxFailurePercent};
    return std::make_unique<Sandbox>(book, quality, runtime);
}

/// An address may hold a password, so it is never repeated in a message.
QString requireFilePath(const QString& path)
{
    if (path.contains("://"))
        throw Error::failed("not-a-book", Text::tr("A book is a file on this computer. An address cannot name one."));
    return path;
}

} // namespace

/// In the order of their dependence.
struct Institution::Parts {
    Parts(const QString& path, const Settings& given, const Clock& clock, std::optional<OutsideServices> standIns)
        : settings(given)
        , runtime(runtimeOptions(given), clock, [this](const UnawaitedError& error) { chain.auditUnawaited(error); })
        , book(requireFilePath(path), runtime.database, clock)
        , sandbox(sandboxFor(book, given, runtime))
        , outside(standIns.value_or(sandbox ? sandbox->services() : OutsideServices()))
    {
    }

    Task<> recoverAgainAndAgain(Institution* institution)
    {
        for (;;) {
            co_await institution->recover();
            co_await runtime.timers.sleep(std::chrono::seconds(30));
        }
    }

    Settings settings;
    Runtime runtime;
    Book book;
    std::unique_ptr<Sandbox> sandbox;
    OutsideServices outside;
    EventBus& events = book.events();
    Jobs jobs{runtime, book};
    AccessControl access{book};
    CallContext background = CallContext::begin(access.resolve({}));
    OperationChain chain{runtime, book, access};
    Payments payments{runtime, book, outside.gateway};
    Notices notices{runtime, book, outside};
    Imports imports{runtime, book, jobs};
    NisabCache nisab{book, runtime.clock, {.oldestPriceDays = settings.oldestPriceDays}};
    BookWatcher watcher{book, runtime.timers, events, std::bind_front(&NisabCache::dropIfPricesChanged, &nisab)};

    DonationService donations{runtime, book, chain, payments, notices};
    DonationImportService donationImports{runtime, book, chain, imports, payments};
    DonationRegister donationRegister{chain};
    PriceService prices{runtime, book, chain, imports, nisab, outside.priceFeed};
    AccountService accounts{book, chain, imports};
    AssessmentService assessments{runtime, book, chain, nisab, events};
    RunService runs{runtime, book, chain, jobs, nisab};
    ContractService contracts{runtime, book, chain, payments, notices};
    PortfolioService portfolio{chain, runtime.clock};
    ColumnService columns{chain, imports};
    PaymentService paymentService{chain, book, payments, sandbox ? &sandbox->gateway() : nullptr};
    NoticeService noticeService{chain, book, notices};
    JobService jobService{chain, book, jobs};
    LedgerService ledger{chain};
    AuditService audit{chain, runtime.clock};
    CheckService checks{chain, {paymentProblems, donationProblems, zakatProblems, contractProblems}};

    Services services{book.identity(),
                      book.path(),
                      access.resolve({}),
                      runtime,
                      events,
                      jobs.board(),
                      jobService,
                      donations,
                      donationImports,
                      donationRegister,
                      prices,
                      accounts,
                      assessments,
                      runs,
                      contracts,
                      portfolio,
                      columns,
                      paymentService,
                      noticeService,
                      ledger,
                      audit,
                      checks};
};

void Institution::createBook(const QString& path, const NewBook& request, const Clock& clock)
{
    Violations violations;
    const auto name = violations.read("name", request.name, parseLabel);
    const auto currency = violations.read("currency", request.currency, Currency::parse);
    const auto operatorName = request.operatorName.isEmpty()
                                  ? QString("admin")
                                  : violations.read("operator", request.operatorName, parseLabel);
    violations.throwIfAny();

    Book::create(requireFilePath(path), {*name, *currency, request.isSandbox}, CallContext::begin(*operatorName), clock,
                 [&](Transaction& tx) {
                     AccessControl::addOperator(tx, *operatorName);
                     for (const QString& fund : startingFunds())
                         addFund(tx, fund);
                     auditSuccess(tx, "book.init",
                                  {{"name", *name}, {"currency", currency->code()}, {"sandbox", request.isSandbox}});
                 });
}

Institution::Institution(const QString& path, const Settings& settings, const Clock& clock,
                         std::optional<OutsideServices> outside)
    : m_parts(std::make_unique<Parts>(path, settings, clock, outside))
{
}

Institution::~Institution()
{
    stop();
}

const Services& Institution::services() const
{
    return m_parts->services;
}

Task<> Institution::recover()
{
    Executor& io = m_parts->runtime.io;
    const CallContext context = CallContext::current().withNewTrace(m_parts->services.bookOperator);
    const std::stop_callback passOn(CallContext::current().stopToken(), [&context] { context.requestStop(); });
    for (const Outcome<void>& outcome :
         {co_await io.run("payments.recover", m_parts->payments.recover(), context).outcome(),
          co_await io.run("notices.recover", m_parts->notices.recover(), context).outcome()}) {
        if (outcome.failed())
            qCWarning(runtimeLog).noquote() << "Recovery did not finish:" << describeError(outcome.error());
    }
}

void Institution::keepWatch()
{
    startInBackground("book.watch", m_parts->watcher.watch());
    startInBackground("book.recover", m_parts->recoverAgainAndAgain(this));
}

void Institution::startInBackground(const QString& name, Task<> task)
{
    m_parts->runtime.io.spawn(name, std::move(task), {}, m_parts->background);
}

void Institution::stop()
{
    m_parts->background.requestStop();
    m_parts->runtime.shutDown();
}

} // namespace diwan
