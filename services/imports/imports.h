// Runs an import as a job on `batch`. All of the file is checked before any of it is written; it is then written in
// chunks, each with its audit entry. An import that was cut short is finished by importing the file again.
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
    QString meaning; ///< Any options of its own that change what a row says.
};

class Imports {
public:
    Imports(Runtime& runtime, Book& book, Jobs& jobs);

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
