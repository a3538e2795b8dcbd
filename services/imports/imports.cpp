#include "services/imports/imports.h"

#include "services/imports/import_checkpoint.h"
#include "services/imports/import_run.h"
#include "services/imports/row_rulings.h"
#include "services/imports/saved_mappings.h"

#include <QFileInfo>

namespace diwan {

Imports::Imports(Runtime& runtime, Book& book, Jobs& jobs)
    : m_runtime(runtime)
    , m_book(book)
    , m_jobs(jobs)
{
}

void Imports::registerKind(ImportType type, Importable kind)
{
    m_jobs.registerResumer(operationOf(type), [resume = kind.resume](const JobRecord& job) {
        return withoutResult(resume(requestToResume(job), job.parameters["choices"].toObject()));
    });
    m_kinds.emplace(type, std::move(kind));
}

Task<> Imports::applyMapping(ImportType type, ImportRequest* request)
{
    if (request->mapping.isEmpty() && request->saveMappingAs.isEmpty())
        co_return;
    co_await m_book.read("import.mapping", [=](const Reader& reader) {
        if (!request->mapping.isEmpty())
            requireMapping(reader, type, request->mapping).applyTo(request->reading);
        if (!request->saveMappingAs.isEmpty())
            requireRoomForMapping(reader, type, request->saveMappingAs);
    });
}

Task<ImportReport> Imports::run(ImportKind kind, ImportRequest request)
{
    const ImportType type = kind.type;
    co_await applyMapping(type, &request);
    ImportRun import(m_runtime, m_book, m_jobs, std::move(kind), m_kinds.at(type).reversal.tables, std::move(request));
    co_return co_await m_runtime.batch.run(operationOf(type), import.run());
}

Task<FileColumns> Imports::findColumns(ImportType type, ImportRequest request, QList<Field> fields)
{
    readImportRequest(request, m_book.path());
    co_await applyMapping(type, &request);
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
