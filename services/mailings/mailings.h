// Makes a PDF for each of many people, and saves or e-mails it, as a job that can be stopped and resumed. Thread-safe.
#pragma once

#include "services/jobs/jobs.h"
#include "services/notices/notices.h"

namespace diwan {

/// Notes a violation unless the statements go to a folder, by e-mail, or both.
void checkDelivery(Validator& validator, const QString& folder, bool sendsEmail);

struct Mailing {
    QString kind; ///< The name of its operation.
    QString title;
    QString summary; ///< For the job's history.
    QJsonObject parameters; ///< "folder" and "email" are added.
    JobId resumes;
    QString folder;
    bool sendsEmail = false;
    qint64 people = 0;
    /// In order, at most so many.
    std::function<std::vector<PartyId>(const Reader&, PartyId after, int most)> peopleAfter;
    std::function<Task<Attachment>(PartyId)> draw;
    std::function<Notice(const Reader&, PartyId)> notice;
};

struct StatementsMade {
    JobId job;
    qint64 statements = 0;
    qint64 emailed = 0;
};

class Mailings {
public:
    Mailings(Runtime& runtime, Book& book, Jobs& jobs, Notices& notices);

    Task<StatementsMade> run(Mailing mailing);

private:
    using People = std::vector<PartyId>;

    Task<People> saveAll(const Mailing* mailing, People people);

    Runtime& m_runtime;
    Book& m_book;
    Jobs& m_jobs;
    Notices& m_notices;
};

} // namespace diwan
