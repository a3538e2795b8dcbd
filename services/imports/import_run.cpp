#include "services/imports/import_run.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "services/audit/audit_log.h"
#include "services/imports/import_checkpoint.h"
#include "services/imports/import_preview.h"
#include "services/imports/row_rulings.h"
#include "services/imports/saved_mappings.h"
#include "services/jobs/job_records.h"
#include "services/storage/digest.h"

#include <QFileInfo>
#include <QSet>

namespace diwan {

namespace {

void readRecords(RowImporter& importer, ImportPass& pass, const std::vector<Record>& records)
{
    for (const Record& record : records) {
        if (const auto problem = record.shapeProblem())
            pass.badRows[record.row()] += *problem;
        else
            importer.read(record);
    }
}

QStringList layoutWarnings(const FileLayout& layout, const ReadOptions& reading, const QList<Field>& fields)
{
    QStringList warnings;
    if (!isTable(layout.format))
        return warnings;
    if (std::ranges::count(fields, u"date"_qs, &Field::name) > 0 && !layout.columns.contains("date"))
        warnings += Text::tr("No date column was found, so every row is dated today.");
    if (layout.hiddenRows > 0)
        warnings +=
            Text::tr("Rows that are hidden or filtered out in the sheet, and read too: %1.").arg(layout.hiddenRows);
    if (!layout.columns.contains("currency") && reading.currency.isEmpty()) {
        warnings += Text::tr("No currency column was found, so an amount that names none is in %1.")
                        .arg(layout.titles.currency.value_or(*reading.bookCurrency).code());
    }
    return warnings;
}

} // namespace

ImportRun::ImportRun(Runtime& runtime, Book& book, Jobs& jobs, ImportKind kind, QStringList tables,
                     ImportRequest request)
    : m_runtime(runtime)
    , m_book(book)
    , m_jobs(jobs)
    , m_kind(std::move(kind))
    , m_tables(std::move(tables))
    , m_request(std::move(request))
{
}

Task<ImportReport> ImportRun::run()
{
    const RowRulings rulings = readImportRequest(m_request, m_book.path());
    m_skipLimit = rulings.skipLimit;
    m_pass = {.matches = rulings.matches, .today = m_runtime.clock.today()};
    openFile();
    co_await m_book.read("import.check", [this](const Reader& reader) {
        recallFile(reader);
        warnOfOtherAttempts(reader);
        guardAgainstLaterImports(reader);
    });
    if (m_request.isDryRun)
        co_return co_await check(nullptr);

    Outcome<JobRecord> done = co_await m_jobs.run(plan(), &*m_progress).outcome();
    if (!done.succeeded() && m_hasBegunWriting)
        throw withWhatWasImported(errorForOperator(done.error()));
    done.take();
    m_importer->endPass();
    co_return m_pass.report;
}

void ImportRun::openFile()
{
    const QString job = QString::number(m_request.resumes.value);
    if (m_request.resumes && !QFileInfo::exists(m_request.path)) {
        throw Error::refused("file-missing",
                             Text::tr("The file of job %1 is gone. Put it back, import it from where it is now, or "
                                      "abandon the job.")
                                 .arg(job),
                             {{"file", m_request.path, Text::tr("There is no such file.")}});
    }
    m_progress.emplace(m_jobs.board(), m_kind.jobTitle);
    m_progress->beginStage(Text::tr("Reading the file"), 0);
    m_request.reading.bookCurrency = m_book.identity().currency;
    m_request.reading.calendar = m_book.calendar();
    m_request.reading.isOfBank = m_kind.type == ImportType::Statements;
    m_request.reading.today = m_pass.today;
    m_file.emplace(m_request.path, m_kind.fields, m_request.reading, CallContext::current().stopToken());

    const FileLayout& layout = m_file->layout();
    if (!m_request.previewed.isEmpty() && m_request.previewed != layout.fingerprint) {
        throw Error::refused("file-changed",
                             m_request.resumes
                                 ? Text::tr("The file has changed since job %1 began, so it cannot be resumed. Put the "
                                            "first file back, or abandon the job and import this one.")
                                       .arg(job)
                                 : Text::tr("The file has changed since it was previewed. Nothing was imported."));
    }
    m_pass.report = {.layout = layout,
                     .isDryRun = m_request.isDryRun,
                     .notes = layout.leftOut,
                     .warnings = layoutWarnings(layout, m_request.reading, m_kind.fields)};
    if (m_kind.survey) {
        m_kind.survey(*m_file, m_pass);
        m_file->rewind();
    }
}

JobPlan ImportRun::plan()
{
    const auto read = [this](qint64 position) {
        return taskOf([this, position] {
            Records records = m_file->next(m_importer->rowsInNextChunk(position));
            const qint64 count = std::ssize(records);
            return count == 0 ? std::nullopt : std::optional(Chunk{std::move(records), count, position + count});
        });
    };
    const JobStep checking{.title = Text::tr("Checking rows"),
                           .work = [this](JobRun* job) { return withoutResult(check(job)); },
                           .write = std::bind_front(&ImportRun::registerFile, this),
                           .repeat = JobStep::Repeat::IfOptionsChange};
    const ChunkWork<Records> writing{.open = std::bind_front(&ImportRun::openForWriting, this),
                                     .read = read,
                                     .process = [this](Records records, Skips*) { return process(std::move(records)); },
                                     .write = std::bind_front(&ImportRun::write, this)};
    return {.kind = m_operation,
            .title = Text::tr("%1: %2").arg(m_kind.jobTitle, printable(QFileInfo(m_request.path).fileName())),
            .parameters = {{"fingerprint", m_file->layout().fingerprint},
                           {"reading", wayOfReading()},
                           {"currency", m_request.reading.currency.trimmed().toUpper()},
                           {"choices", m_kind.choices}},
            .options = optionsOfImport(m_request),
            .skipLimit = m_skipLimit,
            .resumes = m_request.resumes,
            .steps = {checking, chunkStep(Text::tr("Importing rows"), writing)},
            .save = [this] { return QJsonObject{{"today", isoText(m_pass.today)}, {"counts", m_counts}}; },
            .restore = std::bind_front(&ImportRun::restore, this),
            .finish = [this](Transaction& tx, const JobRecord&) { return finish(tx); }};
}

QString ImportRun::wayOfReading() const
{
    const FileLayout& layout = m_file->layout();
    Digest digest;
    digest.add(jsonText(m_kind.choices));
    digest.add(layout.encoding).add(layout.dateOrder).add(QString(layout.decimalMark));
    for (const auto& [field, header] : layout.columns.asKeyValueRange())
        digest.add(field).add(header);
    return digest.hex();
}

void ImportRun::recallFile(const Reader& reader)
{
    Rows row = reader.query("SELECT id, matches, finished_as FROM import_file WHERE kind = ? AND fingerprint = ?",
                            {m_operation, m_file->layout().fingerprint});
    if (!row.next())
        return;
    m_pass.file = {row.integer(0)};
    // One that was cut short, or is now read in another way, still has corrections to make.
    m_pass.isFileKnown = row.text(2) == wayOfReading();
    if (!m_pass.matches && !row.isNull(1))
        m_pass.matches = row.code<Matches>(1);
}

void ImportRun::warnOfOtherAttempts(const Reader& reader)
{
    const JobPlan own = plan();
    for (const JobRecord& job : listJobs(reader, m_book.claims(), JobFilter::LeftUndone, {.descending = true}).rows) {
        if (job.kind == own.kind && job.options["path"] == own.options["path"] && job.parameters != own.parameters) {
            m_pass.report.warnings += Text::tr("This does not resume job %1, which had other contents of this file, "
                                               "or other options. Abandon that job if it is no longer wanted.")
                                          .arg(job.id.value);
        }
    }
}

// The rest of this file is read as news, so it would undo what a later file has corrected.
void ImportRun::guardAgainstLaterImports(const Reader& reader)
{
    const JobPlan own = plan();
    const auto unfinished = findOpenJob(reader, m_book.claims(), own.kind, own.parameters);
    const JobId later = unfinished && m_kind.correctsFigures ? laterJobThatWrote(reader, *unfinished) : JobId();
    if (!later)
        return;
    const QString danger = Text::tr("Job %1 imported another file after job %2 began. Where both files have a figure "
                                    "for the same day, the rest of this one replaces it.")
                               .arg(later.value)
                               .arg(unfinished->id.value);
    if (m_request.resumes) {
        throw Error::refused(
            "later-import",
            Text::tr("%1 To go on all the same, import the file again. Otherwise abandon the job.").arg(danger));
    }
    m_pass.report.warnings += danger;
}

void ImportRun::registerFile(Transaction& tx)
{
    recallFile(tx);
    if (!m_pass.file)
        m_pass.file = {
            tx.insert({"import_file", {"kind", "fingerprint"}}, {m_operation, m_file->layout().fingerprint})};
    if (m_pass.matches)
        tx.execute("UPDATE import_file SET matches = ? WHERE id = ?", {*m_pass.matches, m_pass.file});
}

void ImportRun::restore(const JobRecord& job)
{
    m_pass.report.job = job.id;
    if (!job.checkpoint)
        return;
    m_pass.report.resumedAfter = job.sum(&StepRecord::read);
    // Rows with no date of their own all get the day on which the job began.
    m_pass.today = parseIsoDate(job.checkpoint->value("today").toString());
    m_counts = m_committedCounts = job.checkpoint->value("counts").toObject();
}

QString ImportRun::finish(Transaction& tx) const
{
    const ImportReport& report = m_pass.report;
    tx.execute("UPDATE import_file SET finished_as = ? WHERE id = ?", {wayOfReading(), m_pass.file});
    noteAddedRows(tx, report.job, m_tables, [&] { m_importer->finish(tx); });
    QJsonObject summary = countsOfImport(report);
    if (!m_request.saveMappingAs.isEmpty() && isTable(report.layout.format)) {
        saveMapping(tx, m_kind.type, m_request.saveMappingAs, report.layout, m_request.reading);
        summary.insert("saved_mapping", m_request.saveMappingAs);
    }
    summary.insert("file", importArguments(m_request).value("file"));
    summary.insert("job", report.job.value);
    summary.insert("rows", report.layout.rows);
    auditSuccess(tx, m_operation, summary);
    return describeCounts(report);
}

Error ImportRun::withWhatWasImported(const Error& error) const
{
    const qint64 imported = m_committedCounts["imported"].toInteger() + (m_importer ? m_importer->storedAhead() : 0);
    const QString summary =
        Text::tr("%1 Rows imported before that: %2. Import the same file again, or resume job %3, "
                 "to take the rest; no row is taken twice.")
            .arg(error.summary(), QString::number(imported), QString::number(m_pass.report.job.value));
    // A refusal says that nothing changed.
    return error.kind() == Error::Kind::Failed || imported > 0 ? Error::failed(error.code(), summary)
                                                               : Error::refused(error.code(), summary);
}

/// `job` is null in a dry run.
Task<ImportReport> ImportRun::check(JobRun* job)
{
    m_progress->beginStage(Text::tr("Checking rows"), m_file->layout().rows);
    if (!m_request.rejectsPath.isEmpty())
        m_rejects.emplace(m_request.rejectsPath, m_file->layout());
    ImportPass pass = m_pass;
    const std::unique_ptr<RowImporter> importer = m_kind.makeImporter(pass);
    for (Records records; !(records = m_file->next(rowsInChunk)).empty();) {
        readRecords(*importer, pass, records);
        co_await m_book.read("import.check", [&](const Reader& reader) { importer->sift(reader); });
        if (m_request.isDryRun)
            addToPreview(pass, m_kind.fields, records);
        endChunk(*importer, pass, records);
        m_progress->advance(std::ssize(records));
        if (job)
            co_await job->stopIfAsked();
    }
    importer->endPass();
    if (m_rejects)
        m_rejects->commit();
    m_rejects.reset();
    refuseBadRows(pass.report.rejected);
    co_await m_book.read("import.check", [&](const Reader& reader) { importer->approve(reader); });
    co_return pass.report;
}

void ImportRun::refuseBadRows(qint64 count) const
{
    if (count <= m_skipLimit)
        return;
    QStringList sentences{(m_committedCounts["imported"].toInteger() > 0
                               ? Text::tr("Nothing more was imported, because of bad rows: %1 of %2.")
                               : Text::tr("Nothing was imported, because of bad rows: %1 of %2."))
                              .arg(count)
                              .arg(m_file->layout().rows)};
    sentences += m_request.skipLimit.isEmpty()
                     ? Text::tr("Mend them, or import the rest with --skip-bad-rows.")
                     : Text::tr("The skip limit is %1. Mend them, or raise it.").arg(m_skipLimit);
    if (m_violations.size() >= ImportReport::mostNotes)
        sentences += Text::tr("Only the first are listed; --rejects saves them all.");
    throw Error::refused("bad-rows", sentences.join(u' '), m_violations);
}

Task<qint64> ImportRun::openForWriting(JobRun* job)
{
    m_hasBegunWriting = true;
    m_file->rewind();
    m_importer = m_kind.makeImporter(m_pass);
    if (m_pass.report.resumedAfter)
        co_await goOverWrittenRows(job);
    co_return m_file->layout().rows;
}

// A row is judged against the rows above it, so the importer must meet those again. That also brings back their notes.
Task<> ImportRun::goOverWrittenRows(JobRun* job)
{
    const qint64 written = job->step().position;
    m_progress->beginStage(Text::tr("Finding where it stopped"), written);
    QSet<qint64> skippedAgain;
    Records records;
    for (qint64 left = written; left > 0 && !(records = m_file->next(std::min(left, rowsInChunk))).empty();) {
        readRecords(*m_importer, m_pass, records);
        co_await m_book.read("import.recall", [this](const Reader& reader) { m_importer->recall(reader); });
        for (const SkippedRow& skipped : endChunk(*m_importer, m_pass, records).rows) {
            if (skippedAgain.size() < ImportReport::mostNotes)
                skippedAgain += skipped.row;
        }
        left -= std::ssize(records);
        m_progress->advance(std::ssize(records));
        co_await job->stopIfAsked();
    }
    restoreCounts(m_pass.report, m_committedCounts);

    // The file does not show which cards were declined, or which rows the book contradicted.
    const Page<SkippedRow> kept = co_await m_book.read("import.recall", [job](const Reader& reader) {
        return listSkippedRows(reader, job->record().id, {.limit = ImportReport::mostNotes});
    });
    for (const SkippedRow& skipped : kept.rows) {
        if (!skippedAgain.contains(skipped.row))
            m_pass.report.note(skipped.row, skipped.reason);
    }
}

Task<ImportRun::Records> ImportRun::process(Records records)
{
    readRecords(*m_importer, m_pass, records);
    co_await m_importer->beforeWriting();
    co_return records;
}

qint64 ImportRun::write(Transaction& tx, const Records& records, Skips& skips)
{
    qint64 stored = 0;
    noteAddedRows(tx, m_pass.report.job, m_tables, [&] { stored = m_importer->write(tx); });
    if (stored > 0) {
        QJsonObject chunk = importArguments(m_request);
        chunk.insert("first_row", records.front().row());
        chunk.insert("last_row", records.back().row());
        chunk.insert("stored", stored);
        auditSuccess(tx, m_operation, chunk);
    }
    skips = endChunk(*m_importer, m_pass, records);
    m_counts = countsOfImport(m_pass.report);
    tx.afterCommit([this] { m_committedCounts = m_counts; });
    return stored;
}

Skips ImportRun::endChunk(RowImporter& importer, ImportPass& pass, const Records& records)
{
    Skips skips{.rows = std::exchange(pass.leftOut, {})};
    for (auto& [row, violations] : std::exchange(pass.badRows, {})) {
        QStringList causes;
        QStringList causesWithoutValues;
        for (Violation& violation : violations) {
            violation.row = 0;
            causes += violation.describe();
            causesWithoutValues += Violation{violation.field, {}, violation.message}.describe();
            violation.row = row;
            violation.value.truncate(200);
            if (m_violations.size() < ImportReport::mostNotes)
                m_violations += violation;
        }
        ++pass.report.rejected;
        pass.report.note(row, causes.join(u' '));
        skips.skipBad(row, causesWithoutValues.join(u' '));
        if (m_rejects)
            m_rejects->add(*std::ranges::lower_bound(records, row, {}, &Record::row), causes.join(u' '));
    }
    pass.duplicateRows.clear();
    importer.endChunk();
    return skips;
}

} // namespace diwan
