// The nisab, and the zakat due from one account's holder. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/runtime/event_bus.h"
#include "services/zakat/nisab_cache.h"

namespace diwan {

/// Also the event that is published once the assessment is in the audit log.
struct AccountAssessed {
    QString account;
    QString holder;
    qint64 accountsPooled = 0;
    QDate date;
    Assessment assessment;
    MetalPrice price;
};

class AssessmentService {
public:
    AssessmentService(Runtime& runtime, Book& book, OperationChain& chain, NisabCache& nisab);

    [[nodiscard]] ZakatPolicy policy() const { return m_nisab.policy(); }

    /// An empty currency is the book's, and an empty date today.
    Task<Nisab> nisab(QString currency, QString date);
    /// The account is pooled with its holder's others in the same currency.
    Task<AccountAssessed> assess(QString account, QString date);

private:
    Task<AccountAssessed> assessOn(QString account, QDate day);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    NisabCache& m_nisab;
};

} // namespace diwan
