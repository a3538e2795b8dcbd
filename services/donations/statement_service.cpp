#include "services/donations/statement_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/documents/rendering.h"
#include "services/donations/donor_service.h"
#include "services/jobs/chunk_step.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"
#include "services/storage/book_files.h"

#include <QDir>

namespace diwan {
namespace {

constexpr Operation makeStatements("donors.statements", Permission::Write, Audited::Yes);
constexpr int donorsInChunk = 50;

/// Those after `after`, of all donors or of one. It takes: after, the one donor or 0 twice, from, to.
constexpr QLatin1String giversSql(
    "FROM party p WHERE p.id > ? AND (? = 0 OR p.id = ?) AND p.merged_into IS NULL AND EXISTS (SELECT 1 FROM donation "
    "d WHERE "
    "d.donor_id IN (SELECT id FROM party WHERE id = p.id OR merged_into = p.id) AND d.date || '' BETWEEN ? AND ?)");

StatementPeriod requireInOrder(QDate from, QDate to)
{
    if (to < from)
        refuseValue(Text::tr("The period ends before it begins."));
    return {from, to};
}

} // namespace

Checked<StatementPeriod> StatementRequest::check(Validator& validator) const
{
    const auto day = rule::date | rule::years(1900, 2200);
    const auto first = validator.required("from", from, day);
    const auto last = validator.required("to", to, day);
    if (folder.isEmpty() && !sendsEmail)
        validator.violations().add("folder", {},
                                   Text::tr("Choose a folder for the statements, or send them by e-mail."));
    return validator.across(last.field, requireInOrder, first, last);
}

StatementService::StatementService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs, Notices& notices)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_jobs(jobs)
    , m_notices(notices)
{
    jobs.registerResumer(makeStatements.name, [this](const JobRecord& job) {
        const QJsonObject& asked = job.parameters;
        return withoutResult(make({{asked["donor"].toInteger()},
                                   asked["from"].toString(),
                                   asked["to"].toString(),
                                   asked["folder"].toString(),
                                   asked["email"].toBool()},
                                  job.id));
    });
    notices.registerAttachment(statementAttachment, [this](const QString& subject, NoticeId) {
        const QStringList parts = subject.split(u':');
        return draw({parts.value(0).toLongLong()}, {parseIsoDate(parts.value(1)), parseIsoDate(parts.value(2))});
    });
}

Task<StatementsMade> StatementService::make(StatementRequest request, JobId resumes)
{
    const QJsonObject arguments{{"from", request.from}, {"to", request.to}};
    auto validation = m_chain.validation(request);
    return m_chain.run(makeStatements, arguments, std::move(validation),
                       std::bind_front(&StatementService::runJob, this, std::move(request), resumes));
}

Task<StatementsMade> StatementService::runJob(StatementRequest request, JobId resumes, StatementPeriod period)
{
    if (request.sendsEmail && !m_notices.canSend(Channel::Email))
        throw Error::refused("not-set-up", Text::tr("This book has no mail server set up."));
    const auto values = [&](qint64 after) {
        return Values{after, request.donor.value, request.donor.value, period.from, period.to};
    };
    const qint64 total = co_await m_book.read("statements.count", [&](const Reader& reader) {
        if (request.donor)
            request.donor = requireDonor(reader, request.donor).id;
        return reader.integer("SELECT COUNT(*) " + QString(giversSql), values(0));
    });
    if (total == 0)
        throw Error::refused("no-gifts", Text::tr("There are no gifts from a known donor to state in this period."));
    if (!request.folder.isEmpty()) {
        request.folder = QDir::cleanPath(QDir(request.folder).absolutePath());
        if (!QDir().mkpath(request.folder))
            throw Error::refused("bad-folder", Text::tr("The folder %1 cannot be made.").arg(request.folder));
    }

    ChunkWork<Donors> work;
    work.open = [total](JobRun*) { return taskOf([total] { return total; }); };
    work.read = [&](qint64 after) {
        return m_book.read("statements.read", [&values, after](const Reader& reader) -> std::optional<Chunk<Donors>> {
            Donors donors;
            for (Rows rows = reader.query(
                     QString("SELECT p.id %1 ORDER BY p.id LIMIT %2").arg(giversSql).arg(donorsInChunk), values(after));
                 rows.next();)
                donors.push_back({rows.integer(0)});
            if (donors.empty())
                return std::nullopt;
            return Chunk<Donors>{donors, std::ssize(donors), donors.back().value};
        });
    };
    work.process = [&](Donors donors, Skips*) { return saveAll({request, period}, std::move(donors)); };
    work.write = [&](Transaction& tx, const Donors& donors, Skips& skips) {
        const DonorPapers papers(tx, m_book.identity());
        for (const PartyId donor : request.sendsEmail ? donors : Donors()) {
            if (!m_notices.queue(tx, papers.statementNotice(donor, period)).values().contains(NoticeStatus::Queued))
                skips.leaveOut(donor.value, Text::tr("Not e-mailed: this donor has no address, or accepts no e-mail."));
        }
        return std::ssize(donors);
    };
    const QJsonObject asked{{"donor", request.donor.value},
                            {"from", isoText(period.from)},
                            {"to", isoText(period.to)},
                            {"folder", request.folder},
                            {"email", request.sendsEmail}};
    JobPlan plan{
        .kind = makeStatements.name, .title = Text::tr("Donor statements"), .parameters = asked, .resumes = resumes};
    plan.steps = {chunkStep(Text::tr("Make the statements"), work)};
    plan.finish = [&](Transaction& tx) {
        auditSuccess(tx, makeStatements.name, asked);
        return Text::tr("Statements for %1 to %2.").arg(isoText(period.from), isoText(period.to));
    };
    const JobRecord job = co_await m_jobs.run(std::move(plan));
    m_notices.sendWaiting();
    const qint64 made = job.sum(&StepRecord::written);
    co_return StatementsMade{job.id, made, request.sendsEmail ? made - job.sum(&StepRecord::skipped) : 0};
}

Task<StatementService::Donors> StatementService::saveAll(Order order, Donors donors)
{
    std::vector<Task<Attachment>> drawings;
    for (const PartyId donor : order.request.folder.isEmpty() ? Donors() : donors)
        drawings.push_back(draw(donor, order.period));
    for (Outcome<Attachment>& drawn : co_await whenAll(&m_runtime.io, "statements.make", std::move(drawings))) {
        const Attachment file = drawn.take();
        saveFile(QDir(order.request.folder).filePath(file.fileName), file.pdf, m_book.path());
    }
    co_return donors;
}

// The file is named by the donor's number, which is safe on any disk and in any mail header.
Task<Attachment> StatementService::draw(PartyId donor, StatementPeriod period)
{
    const Document document = co_await m_book.read("statements.read", [&](const Reader& reader) {
        return DonorPapers(reader, m_book.identity()).statement(findContact(reader, donor).id, period);
    });
    co_return Attachment{QString("statement-%1-%2-donor-%3.pdf")
                             .arg(isoText(period.from), isoText(period.to), QString::number(donor.value)),
                         co_await m_runtime.cpu.run("statements.draw", taskOf([&] { return pdfOf(document); }))};
}

} // namespace diwan
