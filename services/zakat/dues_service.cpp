#include "services/zakat/dues_service.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/funds/holder_payments.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/zakat/account_records.h"
#include "services/zakat/zakat_papers.h"

namespace diwan {

namespace {

constexpr Operation makeHolderStatements = declared("zakat.statements");
constexpr QLatin1String zakatAttachment("zakat");

/// Takes the run, and then the one holder or 0, twice.
constexpr QLatin1String owersSql("FROM zakat_result WHERE run_id = ? AND (? = 0 AND due > 0 OR holder_id = ?)");

Notice statementNotice(const Reader& reader, const BookIdentity& book, const ZakatRun& run, PartyId holder)
{
    const PartyId recipient = successorOf(reader, holder);
    const WrittenIn theirs(letterLanguage(reader, recipient));
    const QString subject = QString("%1:%2:%3").arg(zakatAttachment).arg(run.id.value).arg(holder.value);
    return {.topic = subject,
            .recipient = recipient,
            .title = Text::tr("Your zakat statement of %1").arg(formatDate(run.date)),
            .body = Text::tr("Dear %1,\n\n%2 has assessed the zakat on your accounts as of %3. The attached statement "
                             "shows what is due, and how it was worked out.")
                        .arg(recipientMark, book.name, formatDate(run.date)),
            .attachment = subject,
            .channels = {Channel::Email},
            .isInBulk = true};
}

} // namespace

Checked<bool> HolderStatementRequest::check(Validator& validator) const
{
    checkDelivery(validator, folder, sendsEmail);
    return {true};
}

DuesService::DuesService(OperationChain& chain, Book& book, Jobs& jobs, Notices& notices, Mailings& mailings,
                         Printer& printer, Workings& workings)
    : m_chain(chain)
    , m_book(book)
    , m_mailings(mailings)
    , m_printer(printer)
    , m_workings(workings)
{
    jobs.registerResumer(makeHolderStatements.name, [this](const JobRecord& job) {
        const QJsonObject& asked = job.parameters;
        const HolderStatementRequest request{
            {asked["run"].toInteger()}, {}, asked["folder"].toString(), asked["email"].toBool()};
        return withoutResult(
            m_chain.run(makeHolderStatements, asked, mail(request, job.id, {asked["holder"].toInteger()})));
    });
    notices.registerAttachment(zakatAttachment, [this](const QString& subject, NoticeId) {
        return draw({subject.section(u':', 0, 0).toLongLong()}, {subject.section(u':', 1).toLongLong()});
    });
}

Task<DuesSummary> DuesService::summary()
{
    return m_chain.read(declared("zakat.dues"), summariseDues);
}

Task<Page<HolderDues>> DuesService::list(DuesFilter filter, PageRequest page)
{
    return m_chain.read(declared("zakat.dues"), [filter = std::move(filter), page = std::move(page)](
                                                    const Reader& reader) { return listDues(reader, filter, page); });
}

Task<HolderStanding> DuesService::standing(QString holder)
{
    return m_chain.read(declared("zakat.dues"), [holder = std::move(holder)](const Reader& reader) {
        const PartyId id = requireHolder(reader, holder);
        return HolderStanding{findPerson(reader, id), duesOf(reader, id)};
    });
}

Task<StatementsMade> DuesService::makeStatements(HolderStatementRequest request)
{
    const QJsonObject arguments{{"run", request.run.value}};
    auto validation = m_chain.validation(request);
    return m_chain.run(makeHolderStatements, arguments, std::move(validation),
                       [this, request = std::move(request)](bool) { return mail(request, {}, {}); });
}

Task<StatementsMade> DuesService::mail(HolderStatementRequest request, JobId resumes, PartyId only)
{
    Mailing mailing{.kind = makeHolderStatements.name,
                    .title = Text::tr("Zakat statements"),
                    .resumes = resumes,
                    .folder = request.folder,
                    .sendsEmail = request.sendsEmail};
    const ZakatRun run = co_await m_book.read("statements.count", [&](const Reader& reader) {
        if (!request.holder.isEmpty())
            only = requireHolder(reader, request.holder);
        // Unless a run is named, a holder's statement is of the one that last charged them.
        if (only && !request.run) {
            request.run = {reader.integer("SELECT MAX(r.run_id) FROM " + chargesSql + " AND r.holder_id IN "
                                              + withPredecessorsSql("?"),
                                          {only, only})};
        }
        if (!request.run)
            request.run = {reader.integer("SELECT MAX(run_id) FROM zakat_decision WHERE approved = 1")};
        ZakatRun found = requireFinishedRun(reader, m_book.claims(), request.run);
        only = only ? holderInRun(reader, found.id, only) : only;
        mailing.people =
            reader.integer("SELECT COUNT(DISTINCT holder_id) " + owersSql, {found.id, only.value, only.value});
        return found;
    });
    if (run.status != RunStatus::Approved) {
        throw Error::refused("not-approved", Text::tr("Statements are made of an approved run, and run %1 is %2.")
                                                 .arg(QString::number(run.id.value), wordFor(run.status)));
    }
    if (mailing.people == 0)
        throw Error::refused("nothing-due", Text::tr("Run %1 has no result to state for them.").arg(run.id.value));
    mailing.summary = Text::tr("Statements of run %1.").arg(run.id.value);
    mailing.parameters = {{"run", run.id.value}, {"holder", only.value}};
    mailing.peopleAfter = [&](const Reader& reader, PartyId after, int most) {
        return reader
            .query("SELECT DISTINCT holder_id " + owersSql + " AND holder_id > ? ORDER BY holder_id LIMIT ?",
                   {run.id, only.value, only.value, after.value, most})
            .firstColumn<std::vector<PartyId>>();
    };
    mailing.draw = std::bind_front(&DuesService::draw, this, run.id);
    mailing.notice = [&](const Reader& reader, PartyId holder) {
        return statementNotice(reader, m_book.identity(), run, holder);
    };
    co_return co_await m_mailings.run(mailing);
}

// The file is named by the holder's number in the book, which is safe on any disk and in any mail header.
Task<Attachment> DuesService::draw(RunId run, PartyId holder)
{
    const Language language = co_await m_book.read("statements.read", [holder](const Reader& reader) {
        return letterLanguage(reader, successorOf(reader, holder));
    });
    const HolderWorking working = co_await m_workings.ofRun(run, holder, language);
    const Document paper = co_await m_book.read("statements.read", [&](const Reader& reader) {
        const WrittenIn theirs(language);
        return statementPaper(working, duesOf(reader, holder), m_chain.validationContext().today);
    });
    co_return Attachment{QString("zakat-run-%1-holder-%2.pdf").arg(run.value).arg(holder.value),
                         co_await m_printer.draw(paper)};
}

} // namespace diwan
