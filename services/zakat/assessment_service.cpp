#include "services/zakat/assessment_service.h"

#include "models/calendar/dates.h"
#include "services/audit/audit_log.h"
#include "services/funds/holder_payments.h"
#include "services/operations/declared_operations.h"
#include "services/zakat/assessment_request.h"

namespace diwan {

namespace {

constexpr Operation assessAccount = declared("zakat.assess");

} // namespace

AssessmentService::AssessmentService(Book& book, OperationChain& chain, NisabCache& nisab, Workings& workings)
    : m_book(book)
    , m_chain(chain)
    , m_nisab(nisab)
    , m_workings(workings)
{
}

Task<NisabUnderPolicy> AssessmentService::nisab(QString currency, QString date, QString policy)
{
    return m_chain.run(declared("zakat.nisab"), {},
                       m_chain.validation(NisabRequest{std::move(currency), std::move(date)}),
                       [this, policy = std::move(policy)](NisabRequest::Valid asked) {
                           return nisabOn(asked.currency, asked.date, policy);
                       });
}

Task<NisabUnderPolicy> AssessmentService::nisabOn(Currency currency, QDate day, QString policy)
{
    BookView view;
    const NamedPolicy chosen = co_await m_book.read("policies.list", [&](const Reader& reader) {
        view = BookView::current(reader, day, m_nisab.oldestPriceDays());
        return PolicyShelf::of(reader).choose(policy, m_book.identity().currency);
    });
    AssessmentBasis basis{day, chosen.rules};
    co_await m_nisab.fill(&basis, view, {currency});
    co_return NisabUnderPolicy{basis.in(currency).on(day), chosen};
}

Task<AccountAssessed> AssessmentService::assess(QString account, QString date, QString policy)
{
    const QJsonObject arguments{{"account", account}, {"date", date}, {"policy", policy}};
    return m_chain.run(assessAccount, arguments,
                       m_chain.validation(AssessmentRequest{std::move(account), std::move(date)}),
                       [this, policy = std::move(policy)](const AssessmentRequest::Valid& asked) {
                           return assessOn(asked.account, asked.date, policy);
                       });
}

Task<AccountAssessed> AssessmentService::assessOn(QString account, QDate day, QString policy)
{
    const HolderWorking working = co_await m_workings.ofAccount(account, day, policy);
    const AccountAssessed assessed{account, working.results.last().assessment, working};
    const Currency currency = assessed.assessment.due.currency();
    co_await m_book.write([&](Transaction& tx) {
        tx.publish(assessed);
        auditSuccess(tx, assessAccount.name,
                     {{"account", account},
                      {"date", isoText(day)},
                      {"policy", working.policy.reference()},
                      {"currency", currency.code()},
                      {"base", assessed.assessment.base.toString()},
                      {"nisab", assessed.assessment.nisab.toString()},
                      {"due", working.due().in(currency).toString()}});
    });
    co_return assessed;
}

Task<HolderWorking> AssessmentService::working(RunId run, QString holder)
{
    return m_chain.run(declared("zakat.working"), {}, workAgain(run, std::move(holder)));
}

Task<HolderWorking> AssessmentService::workAgain(RunId run, QString holder)
{
    const PartyId found =
        co_await m_book.read("zakat.read-account", [&](const Reader& reader) { return requireHolder(reader, holder); });
    co_return co_await m_workings.ofRun(run, found);
}

} // namespace diwan
