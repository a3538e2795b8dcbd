// The services of one open book, for those that call them: the window, the command line and the demo. It owns nothing,
// and a caller includes the headers of only those that it uses.
#pragma once

#include <QString>

namespace diwan {

struct BookIdentity;
class AccessControl;
class AccountService;
class Alerts;
class AnniversaryService;
class ApprovalService;
class AssessmentService;
class AuditService;
class BackupService;
class BankImportService;
class BankRegister;
class BatchService;
class CalendarService;
class CharityService;
class CheckService;
class CollectionService;
class ContractImportService;
class ContractService;
class CopyService;
class Crashes;
class DayCloseService;
class Desks;
class DonationImportService;
class DonationRegister;
class DonationService;
class DonorService;
class DuesService;
class Dumps;
class EventBus;
class EvidenceService;
class Executor;
class FlightRecorder;
class FundService;
class History;
class ImportService;
class JobBoard;
class JobService;
class LedgerExportService;
class LedgerService;
class ManualEntryService;
class NoticeService;
class OperatorService;
class PaymentService;
class PayoutService;
class PeriodService;
class PolicyService;
class PortfolioService;
class PriceService;
class Printer;
class ProviderService;
class ReceiptService;
class ReconciliationService;
class RecurringService;
class RefundService;
class RunService;
class Runtime;
class Sampler;
class Sandbox;
class ScheduleService;
class SelfCheck;
class SettingsService;
class SignInService;
class StatementService;
class TableExportService;
class ThreadTimeline;
class Traces;
class UnsettledService;
class ZakatPolicyService;

struct Services {
    const BookIdentity& book;
    QString bookLocation; ///< Its path or address, to be shown.
    QString bookPath; ///< Its file or, if it is shared, the name that this computer's files about it begin with.
    const AccessControl& access;
    SignInService& signIn;
    OperatorService& operators;
    ApprovalService& approvals;
    Runtime& runtime;
    EventBus& events;
    JobBoard& jobs;
    JobService& jobHistory;
    ScheduleService& schedules;
    SettingsService& settings;
    PolicyService& policies;
    CalendarService& calendar;
    Printer& printer;

    DonationService& donations;
    DonationImportService& donationImports;
    DonationRegister& donationRegister;
    BatchService& batches;
    RefundService& refunds;
    RecurringService& recurring;
    ReceiptService& receipts;
    StatementService& statements;
    DonorService& donors;
    FundService& funds;

    PriceService& prices;
    AccountService& accounts;
    AssessmentService& assessments;
    RunService& runs;
    ZakatPolicyService& zakatPolicies;
    AnniversaryService& anniversaries;
    DuesService& dues;
    PayoutService& payouts;

    ContractService& contracts;
    PortfolioService& portfolio;
    CollectionService& collections;
    ContractImportService& contractImports;
    DayCloseService& dayClose;
    CharityService& charity;

    BankImportService& bankImports;
    BankRegister& bank;
    ReconciliationService& reconciliation;

    ImportService& imports;
    TableExportService& tableExports;
    PaymentService& payments;
    UnsettledService& unsettled;
    ProviderService& providers;
    NoticeService& notices;
    LedgerService& ledger;
    ManualEntryService& manualEntries;
    PeriodService& periods;
    LedgerExportService& ledgerExports;
    AuditService& audit;
    EvidenceService& evidence;
    CheckService& checks;
    BackupService& backups;
    CopyService& copies;
    Desks& desks;
    Sandbox* sandbox; ///< Null for a real book.

    Executor& monitor; ///< Runs the tasks of all that follow, and is free while the book's executors are stuck.
    FlightRecorder& recorder;
    const Sampler& sampler;
    History& history;
    Dumps& dumps;
    ThreadTimeline& timeline;
    Crashes& crashes;
    Traces& traces;
    Alerts& alerts;
    SelfCheck& selfCheck;
};

} // namespace diwan
