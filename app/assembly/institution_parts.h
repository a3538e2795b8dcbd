// Every part of an open book, built in the order of their dependence. Only Institution uses it.
#pragma once

#include "app/assembly/institution.h"
#include "app/assembly/monitoring_parts.h"
#include "services/approvals/approval_service.h"
#include "services/backups/backup_service.h"
#include "services/backups/copy_service.h"
#include "services/banking/bank_import_service.h"
#include "services/banking/bank_register.h"
#include "services/banking/reconciliation_service.h"
#include "services/bookkeeping/ledger_export_service.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/calendar/calendar_service.h"
#include "services/contracts/charity_service.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/contract_checks.h"
#include "services/contracts/contract_import_service.h"
#include "services/contracts/contract_sources.h"
#include "services/contracts/day_close_service.h"
#include "services/contracts/portfolio_service.h"
#include "services/donations/batch_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"
#include "services/donations/donation_sources.h"
#include "services/donations/donor_service.h"
#include "services/donations/receipt_service.h"
#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/donations/statement_service.h"
#include "services/exports/table_export_service.h"
#include "services/funds/fund_service.h"
#include "services/funds/movement_source.h"
#include "services/gateways/sandbox.h"
#include "services/imports/import_service.h"
#include "services/jobs/job_service.h"
#include "services/ledger/ledger_service.h"
#include "services/ledger/period_service.h"
#include "services/monitoring/actuator/endpoint_server.h"
#include "services/monitoring/actuator/meter_reader.h"
#include "services/monitoring/desks/desks.h"
#include "services/notices/notice_service.h"
#include "services/operators/operator_service.h"
#include "services/operators/sign_in_service.h"
#include "services/oversight/audit_service.h"
#include "services/oversight/book_watcher.h"
#include "services/oversight/check_service.h"
#include "services/oversight/evidence_service.h"
#include "services/oversight/policy_service.h"
#include "services/payments/payment_service.h"
#include "services/payments/suspense_source.h"
#include "services/payments/unsettled_service.h"
#include "services/providers/provider_service.h"
#include "services/providers/real_services.h"
#include "services/runtime/lifecycle.h"
#include "services/schedules/schedule_service.h"
#include "services/settings/settings_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/anniversary_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/dues_service.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/payout_source.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"
#include "services/zakat/zakat_policy_service.h"

namespace diwan {

struct Institution::Parts {
    Parts(const BookLocation& location, const Configuration& configuration, const Clock& clock,
          const Surroundings& surroundings);

    /// The one way in which settings take effect, at the start and while work runs.
    void apply(const Settings& values);
    /// Those that are pending, and then those that a restore made the book forget.
    Task<> recoverPayments();
    /// Once the schedule's interval has passed.
    Task<> signHere();

    QMap<QString, std::array<int, 4>> appliedLimits; ///< By executor.
    std::atomic<Duration> signEvery{};
    ProcessLog* log;
    bool isScratch;
    Runtime runtime;
    Book book;
    std::unique_ptr<Sandbox> sandbox;
    Keychain keychain;
    RealServices real;
    OutsideServices outside;
    OutsidePolicies policies{runtime};
    AccessControl access{book};
    OperationChain chain{runtime, book, access};
    SettingsService settings;
    SignInService signIn{runtime, chain, book, access};
    OperatorService operators{runtime, chain, book, access};
    ApprovalService approvals{runtime, chain, book};

    Jobs jobs{runtime, book};
    Scheduler scheduler{runtime, book};
    Payments payments{runtime, book, outside.gateway, policies.gateway};
    CatchUp catchUp{book, outside.gateway, policies.gateway};
    Notices notices{runtime, book, outside, policies};
    Imports imports{runtime, book, jobs};
    TableExportService tableExports{runtime, chain, book, jobs.board()};
    Mailings mailings{runtime, book, jobs, notices};
    Printer printer{runtime, chain, book};
    CalendarService calendar{chain, book};
    NisabCache nisab{book, runtime};
    Workings workings{runtime, book, nisab};
    FundCache funds{book, runtime};
    QList<AnyCache*> caches{&nisab.cache(), &funds.cache()};
    BookWatcher watcher{book, runtime.timers, [this](const Reader& reader) {
                            book.reloadCalendar(reader);
                            access.adopt(AccessControl::Roster::of(reader));
                            real.accounts.reload(reader);
                        }};

    DonationService donations{runtime, book, chain, payments, notices, funds};
    DonationImportService donationImports{runtime, book, chain, imports, payments, notices};
    DonationRegister donationRegister{chain, book, tableExports};
    BatchService batches{chain, book, notices};
    RefundService refunds{chain, book, payments, notices};
    RecurringService recurring{runtime, chain, book, payments, donations};
    ReceiptService receipts{runtime, chain, book, notices};
    StatementService statements{runtime, chain, book, jobs, notices, mailings};
    DonorService donors{chain};
    FundService fundService{chain};
    PriceService prices{runtime, book, chain, imports, nisab, outside.priceFeed, policies.priceFeed};
    AccountService accounts{book, chain, imports};
    AssessmentService assessments{book, chain, nisab, workings};
    RunService runs{runtime, book, chain, jobs, nisab};
    ZakatPolicyService zakatPolicies{chain};
    AnniversaryService anniversaries{runtime, book, chain, nisab};
    DuesService dues{chain, book, jobs, notices, mailings, printer, workings};
    PayoutService payouts{chain};
    ContractService contracts{book, chain, payments, notices};
    PortfolioService portfolio{chain, runtime.clock};
    CollectionService collections{runtime, chain, book, jobs, payments, notices};
    ContractImportService contractImports{chain, imports};
    DayCloseService dayClose{chain, book, jobs};
    CharityService charity{chain};
    ImportService importService{chain, book, imports};
    PaymentService paymentService{chain, book, payments, sandbox ? &sandbox->gateway() : nullptr};
    UnsettledService unsettled{chain, book, payments};
    ProviderService providers{runtime, chain, book, real};
    NoticeService noticeService{chain, book, notices};
    JobService jobService{chain, book, jobs};
    ScheduleService schedules{chain, book, scheduler};
    PolicyService policyService{runtime, chain, book, caches, [this] { return policies.inUse(outside); }};
    JournalSources sources{{donationSource(), refundSource(), movementSource(), payoutSource(), suspenseSource(),
                            manualEntrySource(), contractEventSource(), contractAdjustmentSource(), earningSource(),
                            charitySource()}};
    BankImportService bankImports{chain, book, imports};
    BankRegister bank{chain, sources};
    ReconciliationService reconciliation{chain, donations, contracts};
    LedgerService ledger{chain, sources};
    ManualEntryService manualEntries{chain, sources};
    PeriodService periods{chain, book, std::bind_front(&DayCloseService::closeForPeriod, &dayClose)};
    LedgerExportService ledgerExports{runtime, chain, book, jobs.board(), printer, sources};
    AuditService audit{chain, runtime.clock};
    EvidenceService evidence{chain, book, runtime.clock};
    CheckService checks{chain,
                        evidence,
                        {paymentProblems, donationProblems, recurringProblems, fundProblems, zakatProblems,
                         payoutProblems, contractProblems, bankProblems}};
    BackupService backups{runtime, chain, book, catchUp};
    CopyService copies{runtime, chain, book, evidence};
    MonitoringParts monitoring{{runtime, book, chain, policyService, [this] { return MeterReader(services).read(); }}};
    Desks desks{chain, book, monitoring.sampler, jobs.board(), access};

    Services services{.book = book.identity(),
                      .bookLocation = book.location().text(),
                      .bookPath = book.path(),
                      .access = access,
                      .signIn = signIn,
                      .operators = operators,
                      .approvals = approvals,
                      .runtime = runtime,
                      .events = book.events(),
                      .jobs = jobs.board(),
                      .jobHistory = jobService,
                      .schedules = schedules,
                      .settings = settings,
                      .policies = policyService,
                      .calendar = calendar,
                      .printer = printer,
                      .donations = donations,
                      .donationImports = donationImports,
                      .donationRegister = donationRegister,
                      .batches = batches,
                      .refunds = refunds,
                      .recurring = recurring,
                      .receipts = receipts,
                      .statements = statements,
                      .donors = donors,
                      .funds = fundService,
                      .prices = prices,
                      .accounts = accounts,
                      .assessments = assessments,
                      .runs = runs,
                      .zakatPolicies = zakatPolicies,
                      .anniversaries = anniversaries,
                      .dues = dues,
                      .payouts = payouts,
                      .contracts = contracts,
                      .portfolio = portfolio,
                      .collections = collections,
                      .contractImports = contractImports,
                      .dayClose = dayClose,
                      .charity = charity,
                      .bankImports = bankImports,
                      .bank = bank,
                      .reconciliation = reconciliation,
                      .imports = importService,
                      .tableExports = tableExports,
                      .payments = paymentService,
                      .unsettled = unsettled,
                      .providers = providers,
                      .notices = noticeService,
                      .ledger = ledger,
                      .manualEntries = manualEntries,
                      .periods = periods,
                      .ledgerExports = ledgerExports,
                      .audit = audit,
                      .evidence = evidence,
                      .checks = checks,
                      .backups = backups,
                      .copies = copies,
                      .desks = desks,
                      .sandbox = sandbox.get(),
                      .monitor = monitoring.executor,
                      .recorder = monitoring.recorder,
                      .sampler = monitoring.sampler,
                      .history = monitoring.history,
                      .dumps = monitoring.dumps,
                      .timeline = monitoring.timeline,
                      .crashes = monitoring.crashes,
                      .traces = monitoring.traces,
                      .alerts = monitoring.alerts,
                      .selfCheck = monitoring.selfCheck};

    std::optional<EndpointServer> endpoints;
    EventBus::Subscription onLinkChanged;
    Lifecycle lifecycle; ///< Last, so that all work has stopped before any part is destroyed.
};

} // namespace diwan
