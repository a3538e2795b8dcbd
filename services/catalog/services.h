// The services of one open book, for those that call them: the window, the command line and the demo. It owns nothing,
// and a caller includes the headers of only those that it uses.
#pragma once

#include <QString>

namespace diwan {

struct BookIdentity;
class AccountService;
class AssessmentService;
class AuditService;
class CheckService;
class ColumnService;
class ContractService;
class DonationImportService;
class DonationRegister;
class DonationService;
class EventBus;
class JobBoard;
class JobService;
class LedgerService;
class NoticeService;
class PaymentService;
class PolicyService;
class PortfolioService;
class PriceService;
class RunService;
class Runtime;
class ScheduleService;
class SettingsService;

struct Services {
    const BookIdentity& book;
    QString bookPath;
    QString bookOperator;
    Runtime& runtime;
    EventBus& events;
    JobBoard& jobs;
    JobService& jobHistory;
    ScheduleService& schedules;
    SettingsService& settings;
    PolicyService& policies;

    DonationService& donations;
    DonationImportService& donationImports;
    DonationRegister& donationRegister;

    PriceService& prices;
    AccountService& accounts;
    AssessmentService& assessments;
    RunService& runs;

    ContractService& contracts;
    PortfolioService& portfolio;

    ColumnService& columns;
    PaymentService& payments;
    NoticeService& notices;
    LedgerService& ledger;
    AuditService& audit;
    CheckService& checks;
};

} // namespace diwan
