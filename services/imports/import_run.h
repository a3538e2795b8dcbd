// One import of one file, as a job of two steps: check every row, then write them in chunks. It is used by one task at
// a time.
#pragma once

#include "services/files/record_file.h"
#include "services/files/rejects_file.h"
#include "services/imports/imports.h"
#include "services/jobs/chunk_step.h"

namespace diwan {

class ImportRun {
public:
    /// `tables` are those whose new rows an undo must find.
    ImportRun(Runtime& runtime, Book& book, Jobs& jobs, ImportKind kind, QStringList tables, ImportRequest request);

    Task<ImportReport> run();

private:
    using Records = std::vector<Record>;

    void openFile();
    [[nodiscard]] JobPlan plan();
    [[nodiscard]] QString wayOfReading() const;
    void recallFile(const Reader& reader);
    void warnOfOtherAttempts(const Reader& reader);
    void guardAgainstLaterImports(const Reader& reader);
    void registerFile(Transaction& tx);
    void restore(const JobRecord& job);
    QString finish(Transaction& tx) const;
    [[nodiscard]] Error withWhatWasImported(const Error& error) const;

    Task<ImportReport> check(JobRun* job);
    void refuseBadRows(qint64 count) const;

    Task<qint64> openForWriting(JobRun* job);
    Task<> goOverWrittenRows(JobRun* job);
    Task<Records> process(Records records);
    qint64 write(Transaction& tx, const Records& records, Skips& skips);

    Skips endChunk(RowImporter& importer, ImportPass& pass, const Records& records);

    Runtime& m_runtime;
    Book& m_book;
    Jobs& m_jobs;
    ImportKind m_kind;
    QString m_operation = operationOf(m_kind.type);
    QStringList m_tables;
    ImportRequest m_request;
    qint64 m_skipLimit = 0;
    std::optional<JobBoard::Job> m_progress;
    std::optional<RecordFile> m_file;
    std::optional<RejectsFile> m_rejects;
    QList<Violation> m_violations;
    ImportPass m_pass; ///< The one that writes. The check works on a copy.
    std::unique_ptr<RowImporter> m_importer;
    QJsonObject m_counts; ///< For the next checkpoint.
    QJsonObject m_committedCounts;
    bool m_hasBegunWriting = false;
};

} // namespace diwan
