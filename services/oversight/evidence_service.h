// Signs the audit log, verifies it against what was signed, and hands both to an auditor. Thread-safe.
#pragma once

#include "services/audit/chain_verdict.h"
#include "services/audit/notary.h"
#include "services/operations/operation_chain.h"

namespace diwan {

/// What an auditor brings, besides this computer's own checkpoints.
struct OutsideEvidence {
    QString file; ///< Checkpoints, or an exported log.
    QString key; ///< If given, every checkpoint must be signed with it.
};

struct EvidenceSaved {
    QString file;
    Checkpoint last;
    QString whyUnsigned; ///< If the log was saved though its end could not be signed.
};

class EvidenceService {
public:
    EvidenceService(OperationChain& chain, Book& book, const Clock& clock);

    void setFolder(const QString& folder);
    [[nodiscard]] Notary notary() const { return notaryOf(m_book.path()); }

    Task<ChainVerdict> verify(OutsideEvidence outside = {});
    /// These sign the log first. One that cannot be signed is still exported, with the checkpoints that there are.
    Task<EvidenceSaved> saveCheckpoints(QString file);
    Task<EvidenceSaved> exportLog(QString file);
    /// Takes a book that contradicts its checkpoints as it now is, and signs that. The old ones are kept.
    Task<Checkpoint> accept(QString reason);

    Task<> signOnSchedule();
    void signNow() const; ///< Blocks: for when the services have stopped. A fault is logged.

    [[nodiscard]] Notary notaryOf(const QString& bookPath) const;

private:
    Task<EvidenceSaved> save(Operation operation, QString file, bool withEntries);
    Task<Checkpoint> startAnew(QString reason);
    Task<QList<Checkpoint>> sign();

    OperationChain& m_chain;
    Book& m_book;
    const Clock& m_clock;
    mutable std::mutex m_mutex;
    QString m_folder;
};

} // namespace diwan
