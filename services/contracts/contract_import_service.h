// Moves an institution's running contracts in from a file. Thread-safe.
#pragma once

#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class ContractImportService {
public:
    ContractImportService(OperationChain& chain, Imports& imports);
    Q_DISABLE_COPY_MOVE(ContractImportService)

    /// `date` is the day as of which the file states what is paid, unless a row gives its own. Today if empty.
    Task<ImportReport> import(ImportRequest request, QString date);

private:
    Task<ImportReport> run(ImportRequest request, QDate movedIn);

    OperationChain& m_chain;
    Imports& m_imports;
};

} // namespace diwan
