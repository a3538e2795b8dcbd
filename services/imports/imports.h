// Runs an import as a job. All of the file is checked before any of it is written; it is then written in chunks, each
// with its audit entry and checkpoint. Thread-safe once its kinds are registered.
#pragma once

#include "services/files/table_writer.h"
#include "services/imports/import_type.h"
#include "services/imports/import_undo.h"
#include "services/imports/row_importer.h"
#include "services/jobs/jobs.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class RecordFile;

struct ImportTemplate {
    QStringList headers;
    std::vector<TableRow> rows;
};

/// What holds for every import of one type.
struct Importable {
    QList<Field> fields;
    ImportTemplate example;
    ImportReversal reversal;
    /// Calls the service's import with this request, and the kind's own choices as they were.
    std::function<Task<ImportReport>(const ImportRequest&, const QJsonObject& choices)> resume;
};

/// How one import is made.
struct ImportKind {
    ImportType type = ImportType::Donations;
    QString jobTitle;
    QList<Field> fields;
    std::function<std::unique_ptr<RowImporter>(ImportPass&)> makeImporter;
    QJsonObject choices; ///< Any options of its own that change what becomes of a row.
    bool correctsFigures = true; ///< A row replaces the book's figure for its day, as a price or a balance does.
    /// If any: goes through the file before the passes, for what they need to know of all of it.
    std::function<void(RecordFile&, ImportPass&)> survey;
};

class Imports {
public:
    Imports(Runtime& runtime, Book& book, Jobs& jobs);

    void registerKind(ImportType type, Importable kind);
    [[nodiscard]] const Importable& kind(ImportType type) const { return m_kinds.at(type); }

    /// An unfinished import of the same bytes, read in the same way, goes on from its checkpoint.
    Task<ImportReport> run(ImportKind kind, ImportRequest request);
    Task<FileColumns> findColumns(ImportType type, ImportRequest request, QList<Field> fields);

private:
    Task<> applyMapping(ImportType type, ImportRequest* request);

    Runtime& m_runtime;
    Book& m_book;
    Jobs& m_jobs;
    std::map<ImportType, Importable> m_kinds;
};

/// A dry run stores nothing, in the audit log either.
Operation forImport(Operation operation, const ImportRequest& request);
/// How the audit log names an import.
QJsonObject importArguments(const ImportRequest& request);

} // namespace diwan
