#include "services/contracts/collection_service.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/contracts/contract_notices.h"
#include "services/operations/declared_operations.h"
#include "services/payments/settling.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr Operation changeCard = declared("contracts.card");
constexpr Operation collectInstalments = declared("contracts.collect");
constexpr Operation remindCustomers = declared("contracts.remind");

constexpr int contractsAtOnce = 100;

ContractQuery dueOnCard(QDate today)
{
    return {"s.oldest_due <= ? AND s.last_date <= ? AND s.hardship = 0 AND EXISTS (SELECT 1 FROM contract_card k "
            "WHERE k.contract_id = s.contract_id AND k.card <> '' AND NOT "
                + cardHasStopped
                + ") AND NOT EXISTS (SELECT 1 FROM payment_intent i "
                  "WHERE i.subject = 'contract:' || s.contract_id AND i.status = 'pending')",
            {today, today}};
}

/// It takes the last day to look at, and today.
constexpr QLatin1String dueAndNotReminded(
    "d.due <= ? AND NOT EXISTS (SELECT 1 FROM contract_reminder r WHERE r.contract_id = d.contract_id "
    "AND r.due = d.due AND r.late = CASE WHEN d.due < ? THEN 1 ELSE 0 END)");

ContractQuery dueForReminder(QDate today, QDate until)
{
    return {"s.oldest_due <= ? AND s.hardship = 0 AND EXISTS (SELECT 1 FROM contract c JOIN party p ON p.id = "
            "c.customer_id WHERE c.id = s.contract_id AND (p.email <> '' OR p.phone <> '')) "
            "AND EXISTS (SELECT 1 FROM contract_due d WHERE d.contract_id = s.contract_id AND "
                + dueAndNotReminded + u')',
            {until, until, today}};
}

/// False if another process has just done so.
bool noteReminder(Transaction& tx, ContractId contract, QDate today, QDate until)
{
    return tx.execute("INSERT INTO contract_reminder (contract_id, due, late) SELECT d.contract_id, d.due, CASE WHEN "
                      "d.due < ? THEN 1 ELSE 0 END FROM contract_due d WHERE d.contract_id = ? AND "
                          + dueAndNotReminded,
                      {today, contract, until, today})
           > 0;
}

void auditCard(Transaction& tx, const Contract& contract, bool isSaved)
{
    auditSuccess(tx, changeCard.name, {{"contract", contract.number}, {"saved", isSaved}});
    tx.publish(ContractChanged());
}

} // namespace

CollectionService::CollectionService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs,
                                     Payments& payments, Notices& notices)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_jobs(jobs)
    , m_payments(payments)
    , m_notices(notices)
{
    jobs.registerResumer(collectInstalments.name,
                         [this](const JobRecord& job) { return withoutResult(collect(job.id)); });
    jobs.registerHelper(collectInstalments.name,
                        [this](const JobRecord& job) { return m_jobs.help(collectionPlan(job.id), job); });
    jobs.registerResumer(remindCustomers.name, [this](const JobRecord& job) { return withoutResult(remind(job.id)); });
}

Task<> CollectionService::saveCard(QString number, QString card)
{
    const QJsonObject arguments{{"contract", number}};
    auto save = [this, number = std::move(number), card = std::move(card)](Transaction& tx, const ValidationContext&) {
        const Contract contract = loadContract(tx, printable(number));
        m_payments.requireGateway();
        Validator validator;
        const Tender tender = validator.accept(m_payments.checkTender(validator, codeOf(PaymentMethod::Card), card));
        if (const ContractStatus status = contract.standingOn(contract.lastDate()).status;
            status != ContractStatus::Active) {
            throw Error::refused("wrong-status", Text::tr("Contract %1 is %2, and has no instalments to collect.")
                                                     .arg(contract.number, wordFor(status)));
        }
        storeCard(tx, contract.id, tender.card);
        auditCard(tx, contract, true);
    };
    return m_chain.write(changeCard, arguments, std::move(save));
}

Task<> CollectionService::removeCard(QString number)
{
    const QJsonObject arguments{{"contract", number}};
    return m_chain.write(changeCard, arguments,
                         [number = std::move(number)](Transaction& tx, const ValidationContext&) {
                             const Contract contract = loadContract(tx, printable(number));
                             forgetCard(tx, contract.id);
                             auditCard(tx, contract, false);
                         });
}

Task<Collections> CollectionService::collect(JobId resumes)
{
    return m_chain.run(collectInstalments, {}, runCollection(resumes));
}

Task<> CollectionService::collectOnSchedule()
{
    if (const Collections done = co_await runCollection({}); done.notCharged > 0) {
        throw Error::failed("not-charged",
                            Text::tr("Instalments that did not reach the gateway: %1.").arg(done.notCharged));
    }
}

Task<Collections> CollectionService::runCollection(JobId resumes)
{
    const ContractQuery due = dueOnCard(m_runtime.clock.today());
    if (!resumes && co_await m_book.read("contracts.count", std::bind_front(&ContractQuery::count, due)) == 0)
        co_return Collections();
    const JobRecord job = co_await m_jobs.run(collectionPlan(resumes));
    co_return Collections::fromJson(job.steps.first().tally);
}

JobPlan CollectionService::collectionPlan(JobId resumes)
{
    const SharedWork charging =
        dueOnCard(m_runtime.clock.today())
            .inSharedChunks(m_book, contractsAtOnce, std::bind_front(&CollectionService::chargeAll, this));
    const auto finish = [](Transaction& tx, const JobRecord& job) {
        const Collections done = Collections::fromJson(job.steps.first().tally);
        auditSuccess(tx, collectInstalments.name, {{"collected", done.collected}, {"totals", done.totals.toJson()}});
        return done.inWords();
    };
    return {.kind = collectInstalments.name,
            .title = Text::tr("Instalment collection"),
            .resumes = resumes,
            .steps = {{.title = Text::tr("Charge the saved cards"), .shared = charging}},
            .finish = finish};
}

Task<ChunkResult> CollectionService::chargeAll(ContractIds ids)
{
    std::vector<Task<Collections>> charges;
    std::ranges::transform(ids, std::back_inserter(charges), std::bind_front(&CollectionService::charge, this));
    auto outcomes = co_await whenAll(&m_runtime.io, "contracts.charge", std::move(charges));
    ChunkResult result{.read = ids.size()};
    Collections done;
    for (qsizetype index = 0; index < ids.size(); ++index) {
        const Collections one = outcomes.at(size_t(index)).take();
        done += one;
        if (one.collected == 0)
            result.leftOut += SkippedRow{ids[index].value, one.inWords()};
    }
    result.write = [done](Transaction&, QJsonObject& tally) {
        tally = (Collections::fromJson(tally) += done).toJson();
        return done.collected;
    };
    co_return result;
}

Task<Collections> CollectionService::charge(ContractId id)
{
    Outcome<std::optional<Intent>> opened =
        co_await m_book.write([&](Transaction& tx) { return openCharge(tx, id); }).outcome();
    if (opened.failed() && Error::from(opened.error()).kind() == Error::Kind::Refused) {
        // The gateway cannot take this amount, and would not at any later try.
        const Error refusal = Error::from(opened.error());
        co_await m_book.write([&](Transaction& tx) {
            tx.execute("UPDATE contract_card SET problem = ? WHERE contract_id = ?", {refusal.summary(), id});
            auditFailure(tx, collectInstalments.name, {{"contract", loadContracts(tx, {id}).first().number}}, refusal);
            tx.publish(ContractChanged());
        });
        co_return Collections{.declined = 1};
    }
    const std::optional<Intent> intent = opened.take();
    if (!intent)
        co_return Collections();
    const Settlement settlement = co_await m_payments.collect(*intent);
    if (settlement.status != IntentStatus::Completed) {
        co_await m_book.write([&](Transaction& tx) {
            auditFailure(tx, collectInstalments.name, intent->payment.details, whyNotCompleted(settlement));
            tx.publish(ContractChanged());
        });
    }
    co_return Collections::of(settlement, intent->payment.amount);
}

// It is asked again under the write lock, so only one collector finds the instalment due.
std::optional<Intent> CollectionService::openCharge(Transaction& tx, ContractId id)
{
    const QDate today = m_runtime.clock.today();
    if (!dueOnCard(today).holdsFor(tx, id))
        return std::nullopt;
    const Contract contract = loadContracts(tx, {id}).first();
    const Standing standing = contract.standingOn(today);
    Payment payment = ContractService::paymentFor(
        tx, contract, {EventKind::Payment, today, standing.dueBy(today), PaymentMethod::Card});
    if (Rows saved = tx.query("SELECT card, saves FROM contract_card WHERE contract_id = ?", {id}); saved.next()) {
        payment.card = saved.text(0);
        payment.occasion =
            QStringList{m_book.identity().uuid,
                        payment.subject,
                        standing.outstanding.toString(),
                        payment.amount.toString(),
                        payment.card,
                        saved.text(1),
                        QString::number(std::ranges::count(contract.events, EventKind::Reversal, &ContractEvent::kind))}
                .join(u' ');
    }
    Intent intent = m_payments.open(tx, {payment}).front();
    tx.execute("UPDATE contract_card SET intent_id = ? WHERE contract_id = ?", {intent.id, id});
    return intent;
}

bool CollectionService::canRemind() const
{
    return m_notices.canSend(Channel::Email) || m_notices.canSend(Channel::Sms);
}

Task<qint64> CollectionService::remind(JobId resumes)
{
    return m_chain.run(remindCustomers, {}, runReminders(resumes));
}

Task<> CollectionService::remindOnSchedule()
{
    if (canRemind())
        co_await runReminders({});
}

Task<qint64> CollectionService::runReminders(JobId resumes)
{
    if (!canRemind())
        throw Error::refused("not-set-up", Text::tr("This book has neither a mail server nor SMS set up."));
    const QDate today = m_runtime.clock.today();
    const QDate until = today.addDays(m_reminderDays);
    const ContractQuery due = dueForReminder(today, until);
    if (!resumes && co_await m_book.read("contracts.count", std::bind_front(&ContractQuery::count, due)) == 0)
        co_return 0;
    qint64 reminded = 0;
    ChunkWork<ContractIds> work = due.inChunks(m_book, contractsAtOnce);
    work.write = [&](Transaction& tx, const ContractIds& ids, Skips&) {
        const qint64 before = reminded;
        for (const Contract& contract : loadContracts(tx, ids)) {
            if (!noteReminder(tx, contract.id, today, until))
                continue;
            const bool hasCard = savedCardOf(tx, contract.id).state == CardState::Saved;
            m_notices.queue(tx, reminderOf(tx, contract, today, hasCard, m_book.identity().name));
            ++reminded;
        }
        return reminded - before;
    };
    JobPlan plan{.kind = remindCustomers.name, .title = Text::tr("Instalment reminders"), .resumes = resumes};
    plan.steps = {chunkStep(Text::tr("Write the reminders"), work)};
    plan.finish = [&reminded](Transaction& tx, const JobRecord&) {
        auditSuccess(tx, remindCustomers.name, {{"reminded", reminded}});
        return Text::tr("Customers reminded: %1.").arg(reminded);
    };
    co_await m_jobs.run(std::move(plan));
    m_notices.sendWaiting();
    co_return reminded;
}

} // namespace diwan
