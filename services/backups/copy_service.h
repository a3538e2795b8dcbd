// Copies the open book to a server or to a file, so that the institution can move there. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/oversight/evidence_service.h"

namespace diwan {

struct CopiedBook {
    QString target;
    qint64 entries = 0; ///< Of the audit log, as they were copied.
    qint64 entriesSince = 0; ///< Made in the original meanwhile, and so missing from the copy.

    [[nodiscard]] QString inWords() const;
};

class CopyService {
public:
    CopyService(Runtime& runtime, OperationChain& chain, Book& book, const EvidenceService& evidence);

    /// To a file that does not exist, or a database that holds no book. The copy appears verified, or not at all.
    Task<CopiedBook> copyTo(BookLocation target);

private:
    Task<CopiedBook> copy(BookLocation target);
    [[nodiscard]] qint64 write(const BookLocation& target) const;

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    const EvidenceService& m_evidence;
};

} // namespace diwan
