#include "services/imports/column_service.h"

#include "services/operations/declared_operations.h"

namespace diwan {

Task<FileColumns> ColumnService::find(ImportRequest request, QList<Field> fields)
{
    return m_chain.run(declared("files.columns"), {}, m_imports.findColumns(std::move(request), std::move(fields)));
}

} // namespace diwan
