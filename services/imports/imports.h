// Runs an import as a job. All of the file is checked before any of it is written; it is then written in chunks, each
// with its audit entry and checkpoint. Thread-safe once its resumers are registered.
#pragma once

#include "services/imports/row_importer.h"
#include "services/jobs/jobs.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct ImportKind {
    QString operation;
    QString jobTitle;
    QList<Field> fields;
    std::function<std::unique_ptr<RowImporter>(ImportPass&)> makeImporter;
    QJsonObject choices; ///< Any options of its own that change what becomes of a row.
    bool correctsFigures = true; ///< A row replaces the book's figure for its day, as a price or a balance does.
};

class Imports {
public:
    /// Calls the service's import with this request, and the kind's own choices as they were.
    using Resumer = std::function<Task<ImportReport>(const ImportRequest&, const QJsonObject& choices)>;

    Imports(Runtime& runtime, Book& book, Jobs& jobs);

    void registerResumer(const QString& operation, Resumer resumer);

    /// An unfinished import of the same bytes, read in the same way, goes on from its checkpoint.
    Task<ImportReport> run(ImportKind kind, ImportRequest request);
    Task<FileColumns> findColumns(ImportRequest request, QList<Field> fields);

private:
    Runtime& m_runtime;
    Book& m_book;
    Jobs& m_jobs;
};

/// A dry run stores nothing, in the audit log either.
Operation forImport(Operation operation, const ImportRequest& request);
/// How the audit log names an import.
QJsonObject importArguments(const ImportRequest& request);

} // namespace diwan
