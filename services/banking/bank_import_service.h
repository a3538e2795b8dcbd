// Imports a bank's statements. Nothing is posted: an entry waits to be matched with the book. Thread-safe.
#pragma once

#include "services/imports/imports.h"

namespace diwan {

class BankImportService {
public:
    BankImportService(OperationChain& chain, const Book& book, Imports& imports);
    Q_DISABLE_COPY_MOVE(BankImportService)

    /// `account` is that of all of a table, or of a statement that names none.
    Task<ImportReport> import(ImportRequest request, const QString& account = {});

private:
    OperationChain& m_chain;
    const Book& m_book;
    Imports& m_imports;
};

} // namespace diwan
