// Shows which columns a file has, so that an operator can say which holds what. Thread-safe.
#pragma once

#include "services/imports/imports.h"

namespace diwan {

class ColumnService {
public:
    ColumnService(OperationChain& chain, Imports& imports)
        : m_chain(chain)
        , m_imports(imports)
    {
    }

    Task<FileColumns> find(ImportRequest request, QList<Field> fields);

private:
    OperationChain& m_chain;
    Imports& m_imports;
};

} // namespace diwan
