#include "services/mailings/mailings.h"

#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/jobs/chunk_step.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"
#include "services/storage/book.h"
#include "services/storage/book_files.h"

#include <QDir>

namespace diwan {

namespace {

constexpr int peopleInChunk = 50;

QString madeFolder(const QString& typed)
{
    QString folder = QDir::cleanPath(QDir(typed).absolutePath());
    if (!QDir().mkpath(folder))
        throw Error::refused("bad-folder", Text::tr("The folder %1 cannot be made.").arg(folder));
    return folder;
}

} // namespace

void checkDelivery(Validator& validator, const QString& folder, bool sendsEmail)
{
    if (folder.isEmpty() && !sendsEmail)
        validator.violations().add("folder", {},
                                   Text::tr("Choose a folder for the statements, or send them by e-mail."));
}

Mailings::Mailings(Runtime& runtime, Book& book, Jobs& jobs, Notices& notices)
    : m_runtime(runtime)
    , m_book(book)
    , m_jobs(jobs)
    , m_notices(notices)
{
}

Task<StatementsMade> Mailings::run(Mailing mailing)
{
    if (mailing.sendsEmail && !m_notices.canSend(Channel::Email))
        throw Error::refused("not-set-up", Text::tr("This book has no mail server set up."));
    if (!mailing.folder.isEmpty())
        mailing.folder = madeFolder(mailing.folder);
    mailing.parameters.insert("folder", mailing.folder);
    mailing.parameters.insert("email", mailing.sendsEmail);

    ChunkWork<People> work;
    work.open = [&](JobRun*) { return taskOf([&] { return mailing.people; }); };
    work.read = [&](qint64 after) {
        return m_book.read("statements.read", [&mailing, after](const Reader& reader) {
            const People people = mailing.peopleAfter(reader, {after}, peopleInChunk);
            return people.empty() ? std::nullopt
                                  : std::optional(Chunk<People>{people, std::ssize(people), people.back().value});
        });
    };
    work.process = [&](People people, Skips*) { return saveAll(&mailing, std::move(people)); };
    work.write = [&](Transaction& tx, const People& people, Skips& skips) {
        for (const PartyId person : mailing.sendsEmail ? people : People()) {
            if (!m_notices.queue(tx, mailing.notice(tx, person)).values().contains(NoticeStatus::Queued))
                skips.leaveOut(person.value, Text::tr("Not e-mailed: they have no address, or accept no e-mail."));
        }
        return std::ssize(people);
    };
    JobPlan plan{
        .kind = mailing.kind, .title = mailing.title, .parameters = mailing.parameters, .resumes = mailing.resumes};
    plan.steps = {chunkStep(Text::tr("Make the statements"), work)};
    plan.finish = [&](Transaction& tx, const JobRecord&) {
        auditSuccess(tx, mailing.kind, mailing.parameters);
        return mailing.summary;
    };
    const JobRecord job = co_await m_jobs.run(std::move(plan));
    m_notices.sendWaiting();
    const qint64 made = job.sum(&StepRecord::written);
    co_return StatementsMade{job.id, made, mailing.sendsEmail ? made - job.sum(&StepRecord::skipped) : 0};
}

Task<Mailings::People> Mailings::saveAll(const Mailing* mailing, People people)
{
    std::vector<Task<Attachment>> drawings;
    for (const PartyId person : mailing->folder.isEmpty() ? People() : people)
        drawings.push_back(mailing->draw(person));
    for (Outcome<Attachment>& drawn : co_await whenAll(&m_runtime.io, "statements.make", std::move(drawings))) {
        const Attachment file = drawn.take();
        saveFile(QDir(mailing->folder).filePath(file.fileName), file.pdf, m_book.path());
    }
    co_return people;
}

} // namespace diwan
