// What all kinds of import have in common, before and after one is run. Thread-safe.
#pragma once

#include "services/imports/imports.h"
#include "services/imports/saved_mappings.h"

namespace diwan {

/// As typed.
struct UndoRequest {
    struct Valid {
        JobId job;
        QString reason;
    };

    QString job;
    QString reason;
    QString anyway; ///< Unless it is empty, the undo goes on past its cautions.

    Checked<Valid> check(Validator& validator) const;
};

/// The code of the refusal that lists an undo's cautions.
inline constexpr QLatin1String undoCautionsCode("undo-cautions");

struct UndoneImport {
    JobId job;
    qint64 rows = 0;
};

class ImportService {
public:
    ImportService(OperationChain& chain, Book& book, Imports& imports);
    Q_DISABLE_COPY_MOVE(ImportService)

    /// So that an operator can say which column holds what.
    Task<FileColumns> findColumns(ImportType type, ImportRequest request, QList<Field> fields);
    /// What the file could be, the likeliest first. There is just one if its headers leave no doubt.
    Task<QList<ImportType>> guessType(QString path);
    /// A header and rows to go by, as CSV or xlsx by the file's name.
    Task<> saveTemplate(ImportType type, QString path);

    Task<QList<SavedMapping>> mappings();
    Task<> forget(ImportType type, QString name);

    /// Reverses all that the job imported, in one transaction.
    Task<UndoneImport> undo(UndoRequest request);

private:
    UndoneImport undoIn(Transaction& tx, const UndoRequest& request, const ValidationContext& context);

    OperationChain& m_chain;
    Book& m_book;
    Imports& m_imports;
};

} // namespace diwan
