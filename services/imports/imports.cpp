#include "services/imports/imports.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/files/record_file.h"
#include "services/files/rejects_file.h"
#include "services/storage/digest.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr size_t rowsInChunk = 1'000;

bool isSameFile(const QString& one, const QString& other)
{
    return QFileInfo::exists(one) && QFileInfo(one) == QFileInfo(other);
}

std::optional<Matches> readRequest(const ImportRequest& request, const Book& book)
{
    Violations violations;
    const auto isOfTheBook = [&book](const QString& path) {
        return std::ranges::any_of(
            QStringList{"", "-wal", "-shm", "-lock", "-gateway", "-gateway-wal", "-gateway-shm", "-gateway-lock"},
            [&](const QString& suffix) { return isSameFile(path, book.path() + suffix); });
    };
    if (isSameFile(request.rejectsPath, request.path) || isOfTheBook(request.rejectsPath))
        violations.add("rejects", request.rejectsPath, Text::tr("This would overwrite the imported file or the book."));
    // Even to open and close one of these would drop the locks that SQLite holds on it.
    if (isOfTheBook(request.path))
        violations.add("file", request.path, Text::tr("This is the book itself, not a CSV file."));
    if (request.path.isEmpty())
        violations.add("file", {}, Text::tr("Choose a file."));
    const auto matches =
        request.matches.isEmpty() ? std::nullopt : violations.read("matches", request.matches, parseCode<Matches>);
    violations.throwIfAny();
    return matches;
}

class ImportRun {
public:
    ImportRun(Runtime& runtime, Book& book, ImportKind kind, ImportRequest request)
        : m_runtime(runtime)
        , m_book(book)
        , m_kind(std::move(kind))
        , m_request(std::move(request))
    {
    }

    Task<ImportReport> run(JobBoard* jobs);

private:
    Task<ImportReport> check(ImportPass pass);
    Task<ImportReport> write(ImportPass pass);
    Task<> writeChunks(ImportPass* pass);
    [[nodiscard]] QString wayOfReading() const;
    void registerFile(Transaction& tx, ImportPass& pass) const;
    void recallFile(const Reader& reader, ImportPass& pass) const;
    std::vector<Record> readChunk(RowImporter& importer, ImportPass& pass);
    void countBadRows(const std::vector<Record>& records, ImportPass& pass);
    void refuseBadRows(qint64 count) const;

    Runtime& m_runtime;
    Book& m_book;
    ImportKind m_kind;
    ImportRequest m_request;
    std::optional<JobBoard::Job> m_job;
    std::optional<RecordFile> m_file;
    std::optional<RejectsFile> m_rejects;
    QList<Violation> m_violations;
};

Task<ImportReport> ImportRun::run(JobBoard* jobs)
{
    ImportPass pass{.matches = readRequest(m_request, m_book), .today = m_runtime.clock.today()};
    m_job.emplace(*jobs, m_kind.jobTitle);
    m_job->beginStage(Text::tr("Reading the file"), 0);
    m_request.reading.bookCurrency = m_book.identity().currency;
    m_request.reading.today = pass.today;
    m_file.emplace(m_request.path, m_kind.fields, m_request.reading, CallContext::current().stopToken());
    if (!m_request.previewed.isEmpty() && m_request.previewed != m_file->layout().fingerprint)
        throw Error::refused("file-changed",
                             Text::tr("The file has changed since it was previewed. Nothing was imported."));

    pass.report = {.layout = m_file->layout(), .isDryRun = m_request.isDryRun, .notes = m_file->layout().leftOut};
    if (!pass.report.layout.columns.contains("date"))
        pass.report.warnings += Text::tr("No date column was found, so every row is dated today.");
    if (!pass.report.layout.columns.contains("currency") && m_request.reading.currency.isEmpty())
        pass.report.warnings += Text::tr("No currency column was found, so an amount that names none is in %1.")
                                    .arg(m_book.identity().currency.code());
    co_await m_book.read("import.check", [&](const Reader& reader) { recallFile(reader, pass); });

    ImportReport checked = co_await check(pass);
    if (m_request.isDryRun)
        co_return checked;
    co_return co_await write(pass);
}

QString ImportRun::wayOfReading() const
{
    const FileLayout& layout = m_file->layout();
    Digest digest;
    digest.add(m_kind.meaning).add(layout.encoding).add(layout.dateOrder).add(QString(layout.decimalMark));
    for (const auto& [field, header] : layout.columns.asKeyValueRange())
        digest.add(field).add(header);
    return digest.hex();
}

void ImportRun::recallFile(const Reader& reader, ImportPass& pass) const
{
    Rows row = reader.query("SELECT id, matches, finished_as FROM import_file WHERE kind = ? AND fingerprint = ?",
                            {m_kind.operation, m_file->layout().fingerprint});
    if (!row.next())
        return;
    pass.file = {row.integer(0)};
    // One that was cut short, or is now read in another way, still has corrections to make.
    pass.isFileKnown = row.text(2) == wayOfReading();
    if (!pass.matches && !row.isNull(1))
        pass.matches = row.code<Matches>(1);
}

void ImportRun::registerFile(Transaction& tx, ImportPass& pass) const
{
    recallFile(tx, pass);
    if (!pass.file)
        pass.file = {
            tx.insert({"import_file", {"kind", "fingerprint"}}, {m_kind.operation, m_file->layout().fingerprint})};
    if (pass.matches)
        tx.execute("UPDATE import_file SET matches = ? WHERE id = ?", {*pass.matches, pass.file});
}

std::vector<Record> ImportRun::readChunk(RowImporter& importer, ImportPass& pass)
{
    std::vector<Record> records = m_file->next(rowsInChunk);
    for (const Record& record : records) {
        if (const auto problem = record.shapeProblem())
            pass.badRows[record.row()] += *problem;
        else
            importer.read(record);
    }
    return records;
}

void ImportRun::countBadRows(const std::vector<Record>& records, ImportPass& pass)
{
    for (auto& [row, violations] : std::exchange(pass.badRows, {})) {
        QStringList causes;
        for (Violation& violation : violations) {
            violation.row = 0;
            causes += violation.describe();
            violation.row = row;
            violation.value.truncate(200);
            if (m_violations.size() < ImportReport::mostNotes)
                m_violations += violation;
        }
        ++pass.report.rejected;
        pass.report.note(row, causes.join(u' '));
        if (m_rejects)
            m_rejects->add(*std::ranges::lower_bound(records, row, {}, &Record::row), causes.join(u' '));
    }
}

void ImportRun::refuseBadRows(qint64 count) const
{
    if (count == 0 || m_request.skipsBadRows)
        return;
    QString summary = Text::tr("Nothing was imported, because of bad rows: %1 of %2. Mend them, or import the rest "
                               "with --skip-bad-rows.")
                          .arg(count)
                          .arg(m_file->layout().rows);
    if (m_violations.size() >= ImportReport::mostNotes)
        summary += u' ' + Text::tr("Only the first are listed; --rejects saves them all.");
    throw Error::refused("bad-rows", summary, m_violations);
}

Task<ImportReport> ImportRun::check(ImportPass pass)
{
    m_job->beginStage(Text::tr("Checking rows"), m_file->layout().rows);
    if (!m_request.rejectsPath.isEmpty())
        m_rejects.emplace(m_request.rejectsPath, m_file->layout());
    const std::unique_ptr<RowImporter> importer = m_kind.makeImporter(pass);
    for (std::vector<Record> records; !(records = readChunk(*importer, pass)).empty();) {
        co_await m_book.read("import.check", [&](const Reader& reader) { importer->sift(reader); });
        countBadRows(records, pass);
        importer->endChunk();
        m_job->advance(std::ssize(records));
    }
    importer->endPass();
    if (m_rejects)
        m_rejects->commit();
    m_rejects.reset();
    refuseBadRows(pass.report.rejected);
    co_await m_book.read("import.check", [&](const Reader& reader) { importer->approve(reader); });
    co_return pass.report;
}

Task<ImportReport> ImportRun::write(ImportPass pass)
{
    m_job->beginStage(Text::tr("Importing rows"), m_file->layout().rows);
    m_file->rewind();
    co_await m_book.write([&](Transaction& tx) { registerFile(tx, pass); });

    const Outcome<void> written = co_await writeChunks(&pass).outcome();
    const ImportReport& report = pass.report;
    if (!written.succeeded()) {
        const Error error = errorForOperator(written.error());
        const QString summary = Text::tr("%1 Rows imported before that: %2. Import the same file again to take the "
                                         "rest; no row is taken twice.")
                                    .arg(error.summary(), QString::number(report.imported));
        // A refusal says that nothing changed.
        throw error.kind() == Error::Kind::Failed || report.imported + report.pending > 0
            ? Error::failed(error.code(), summary)
            : Error::refused(error.code(), summary);
    }
    QJsonObject summary = importArguments(m_request);
    summary.insert("rows", report.layout.rows);
    summary.insert("imported", report.imported);
    summary.insert("duplicates", report.duplicates);
    summary.insert("skipped", report.skipped);
    summary.insert("rejected", report.rejected);
    if (!report.totals.isEmpty())
        summary.insert("totals", report.totals.toJson());
    co_await m_book.write([&](Transaction& tx) {
        tx.execute("UPDATE import_file SET finished_as = ? WHERE id = ?", {wayOfReading(), pass.file});
        auditSuccess(tx, m_kind.operation, summary);
    });
    co_return report;
}

Task<> ImportRun::writeChunks(ImportPass* pass)
{
    const std::unique_ptr<RowImporter> importer = m_kind.makeImporter(*pass);
    for (std::vector<Record> records; !(records = readChunk(*importer, *pass)).empty();) {
        CallContext::current().throwIfStopRequested();
        co_await m_book.write([&](Transaction& tx) {
            importer->sift(tx);
            if (const qint64 stored = importer->store(tx); stored > 0) {
                QJsonObject chunk = importArguments(m_request);
                chunk.insert("first_row", records.front().row());
                chunk.insert("last_row", records.back().row());
                chunk.insert("stored", stored);
                auditSuccess(tx, m_kind.operation, chunk);
            }
        });
        co_await m_runtime.io.run("import.chunk", importer->afterStore(), CallContext::current().detached());
        countBadRows(records, *pass);
        importer->endChunk();
        m_job->advance(std::ssize(records));
    }
    importer->endPass();
}

} // namespace

Imports::Imports(Runtime& runtime, Book& book, Jobs& jobs)
    : m_runtime(runtime)
    , m_book(book)
    , m_jobs(jobs)
{
}

Task<ImportReport> Imports::run(ImportKind kind, ImportRequest request)
{
    const QString name = kind.operation;
    ImportRun import(m_runtime, m_book, std::move(kind), std::move(request));
    co_return co_await m_runtime.batch.run(name, import.run(&m_jobs.board()));
}

Task<FileColumns> Imports::findColumns(ImportRequest request, QList<Field> fields)
{
    readRequest(request, m_book);
    co_return RecordFile::findColumns(request.path, fields, request.reading, CallContext::current().stopToken());
}

Operation forImport(Operation operation, const ImportRequest& request)
{
    if (request.isDryRun)
        operation.audited = Audited::No;
    return operation;
}

QJsonObject importArguments(const ImportRequest& request)
{
    return {{"file", QFileInfo(request.path).fileName()}};
}

} // namespace diwan
