#include "services/imports/imports.h"

#include "services/imports/import_checkpoint.h"
#include "services/imports/import_run.h"
#include "services/imports/row_rulings.h"

#include <QFileInfo>

namespace diwan {

Imports::Imports(Runtime& runtime, Book& book, Jobs& jobs)
    : m_runtime(runtime)
    , m_book(book)
    , m_jobs(jobs)
{
}

void Imports::registerResumer(const QString& operation, Resumer resumer)
{
    m_jobs.registerResumer(operation, [resumer = std::move(resumer)](const JobRecord& job) {
        return withoutResult(resumer(requestToResume(job), job.parameters["choices"].toObject()));
    });
}

Task<ImportReport> Imports::run(ImportKind kind, ImportRequest request)
{
    const QString name = kind.operation;
    ImportRun import(m_runtime, m_book, m_jobs, std::move(kind), std::move(request));
    co_return co_await m_runtime.batch.run(name, import.run());
}

Task<FileColumns> Imports::findColumns(ImportRequest request, QList<Field> fields)
{
    readImportRequest(request, m_book.path());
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
