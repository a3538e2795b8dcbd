#include "services/zakat/assessment_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/parties/parties.h"
#include "services/zakat/account_records.h"
#include "services/zakat/assessment_request.h"

namespace diwan {

namespace {

constexpr Operation assessAccount("zakat.assess", Permission::Read, Audited::Yes);

Pool poolOfAccount(const Reader& reader, const QString& number, QDate day)
{
    Rows account = reader.query("SELECT holder_id, currency FROM account WHERE number = ?", {number});
    if (!account.next())
        throw Error::refused("unknown-account", Text::tr("The book has no account %1.").arg(number));
    const PartyId holder{account.integer(0)};
    for (const Pool& pool : BalanceView::current(reader, day).pools(reader, {holder.value - 1}, holder)) {
        if (pool.wealth.currency() == account.currency(1))
            return pool;
    }
    throw Error::refused("no-balance",
                         Text::tr("Account %1 has no balance on or before %2.").arg(number, isoText(day)));
}

} // namespace

AssessmentService::AssessmentService(Runtime& runtime, Book& book, OperationChain& chain, NisabCache& nisab)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_nisab(nisab)
{
}

Task<Nisab> AssessmentService::nisab(QString currency, QString date)
{
    return m_chain.run(Operation("zakat.nisab"), {},
                       m_chain.validation(NisabRequest{std::move(currency), std::move(date)}),
                       [this](NisabRequest::Valid asked) { return m_nisab.get(asked.currency, asked.date); });
}

Task<AccountAssessed> AssessmentService::assess(QString account, QString date)
{
    const QJsonObject arguments{{"account", account}, {"date", date}};
    return m_chain.run(assessAccount, arguments,
                       m_chain.validation(AssessmentRequest{std::move(account), std::move(date)}),
                       [this](const AssessmentRequest::Valid& asked) { return assessOn(asked.account, asked.date); });
}

Task<AccountAssessed> AssessmentService::assessOn(QString account, QDate day)
{
    QString holder;
    const Pool pool = co_await m_book.read("zakat.read-account", [&](const Reader& reader) {
        m_nisab.dropIfPricesChanged(reader);
        const Pool found = poolOfAccount(reader, account, day);
        holder = findPerson(reader, found.holder).name;
        return found;
    });
    const Nisab nisab = co_await m_nisab.get(pool.wealth.currency(), day);
    const Assessment assessment = co_await m_runtime.cpu.run(
        "zakat.calculate", taskOf([&] { return assessWealth(pool.wealth, nisab.amount, policy()); }));

    const AccountAssessed assessed{account, holder, pool.accounts, day, assessment, nisab.basis.price};
    co_await m_book.write([&](Transaction& tx) {
        tx.publish(assessed);
        auditSuccess(tx, assessAccount.name,
                     {{"account", account},
                      {"date", isoText(day)},
                      {"currency", pool.wealth.currency().code()},
                      {"base", assessment.base.toString()},
                      {"nisab", assessment.nisab.toString()},
                      {"due", assessment.due.toString()}});
    });
    co_return assessed;
}

} // namespace diwan
