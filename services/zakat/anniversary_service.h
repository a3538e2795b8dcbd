// Finds the holders whose year of holding ends soon. It reads every account, a chunk at a time. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/policy_records.h"

namespace diwan {

struct Anniversary {
    PartyId holderId;
    QString holder;
    QString holderReference;
    QString account; ///< One of theirs.
    QDate began;
    QDate date;
    HijriDate hijri;
    Money wealth; ///< Today, in the holding's own currency alone.
};

struct Anniversaries {
    static constexpr qsizetype mostListed = 5'000;

    NamedPolicy policy; ///< One with no hawl has no anniversaries.
    QList<Anniversary> soonest;
    qint64 total = 0;
    qint64 passed = 0; ///< Holders who owe for an anniversary that no approved run has covered.
    qint64 unpriced = 0; ///< Holders who are left out for want of a price.
    QString firstMissingPrice;
};

class AnniversaryService {
public:
    AnniversaryService(Runtime& runtime, Book& book, OperationChain& chain, NisabCache& nisab);

    /// Those after today, and within so many days.
    Task<Anniversaries> upcoming(int days, QString policy = {});

private:
    Task<Anniversaries> search(int days, QString policy);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    NisabCache& m_nisab;
};

} // namespace diwan
