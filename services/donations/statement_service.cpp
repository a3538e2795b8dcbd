#include "services/donations/statement_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/documents/rendering.h"
#include "services/donations/donor_service.h"
#include "services/operations/declared_operations.h"
#include "services/runtime/runtime.h"

namespace diwan {
namespace {

constexpr Operation makeStatements = declared("donors.statements");

/// Those after `after`, of all donors or of one. It takes: after, the one donor or 0 twice, from, to.
const QString giversSql(
    "FROM party p WHERE p.id > ? AND (? = 0 OR p.id = ?) AND p.merged_into IS NULL AND EXISTS (SELECT 1 FROM donation "
    "d WHERE "
    "d.donor_id IN (SELECT id FROM party WHERE id = p.id OR merged_into = p.id) AND d.date || '' BETWEEN ? AND ? AND "
    + giftStandsSql + u')');

} // namespace

Checked<StatementPeriod> StatementRequest::check(Validator& validator) const
{
    const auto day = rule::date | rule::years(1900, 2200);
    const auto first = validator.required("from", from, day);
    const auto last = validator.required("to", to, day);
    checkDelivery(validator, folder, sendsEmail);
    return combineInto<StatementPeriod>(first, validator.across(last.field, requireEndOfPeriod, first, last));
}

StatementService::StatementService(Runtime& runtime, OperationChain& chain, Book& book, Jobs& jobs, Notices& notices,
                                   Mailings& mailings)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_mailings(mailings)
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

    const auto donorsAfter = [&](const Reader& reader, PartyId after, int most) {
        return reader
            .query(QString("SELECT p.id %1 ORDER BY p.id LIMIT %2").arg(giversSql).arg(most), values(after.value))
            .firstColumn<std::vector<PartyId>>();
    };
    co_return co_await m_mailings.run(
        {.kind = makeStatements.name,
         .title = Text::tr("Donor statements"),
         .summary = Text::tr("Statements for %1 to %2.").arg(isoText(period.from), isoText(period.to)),
         .parameters = {{"donor", request.donor.value}, {"from", isoText(period.from)}, {"to", isoText(period.to)}},
         .resumes = resumes,
         .folder = request.folder,
         .sendsEmail = request.sendsEmail,
         .people = total,
         .peopleAfter = donorsAfter,
         .draw = [&](PartyId donor) { return draw(donor, period); },
         .notice =
             [&](const Reader& reader, PartyId donor) {
                 return DonorPapers(reader, m_book.identity()).statementNotice(donor, period);
             }});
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
