// The part that jobs over contracts share: finding the contracts, a chunk at a time.
#pragma once

#include "services/contracts/contract_records.h"
#include "services/jobs/chunk_step.h"
#include "services/storage/book.h"

namespace diwan {

using ContractIds = QList<ContractId>;

/// The contracts whose row `s` of contract_standing meets a condition.
struct ContractQuery {
    QString condition;
    Values values;

    [[nodiscard]] qint64 count(const Reader& reader) const;
    [[nodiscard]] bool holdsFor(const Reader& reader, ContractId contract) const;
    /// It passes each chunk on as it is, and is yet to be given its `write`.
    [[nodiscard]] ChunkWork<ContractIds> inChunks(Book& book, int size) const;
    /// The same for a step that workers share.
    [[nodiscard]] SharedWork inSharedChunks(Book& book, int size,
                                            std::function<Task<ChunkResult>(ContractIds)> process) const;
};

} // namespace diwan
