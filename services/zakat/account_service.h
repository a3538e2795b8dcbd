// Imports and lists the accounts on which zakat is assessed. Thread-safe.
#pragma once

#include "models/paging/page.h"
#include "models/zakat/holding.h"
#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct ListedAccount {
    QString number;
    QString holder;
    Money balance; ///< The latest.
    QDate date;
    Exemption exemption = Exemption::None; ///< Today.
    QString exemptionReason;
};

/// As typed.
struct ExemptionRequest {
    struct Valid {
        QString account;
        ExemptionChange change;
        QString reason;
    };

    QString account;
    QString kind; ///< "none" ends an exemption.
    QString reason;
    QString from; ///< If empty, an exemption has always held, and its end comes today.
    bool isForAllTime = false; ///< For the end of an exemption that was a mistake.

    Checked<Valid> check(Validator& validator) const;
};

struct AccountFilter {
    QString text; ///< Part of a number or a holder's name.
    bool isExemptOnly = false;
};

class AccountService {
public:
    AccountService(const Book& book, OperationChain& chain, Imports& imports);

    Task<ImportReport> import(ImportRequest request);
    Task<ExemptionChange> setExemption(ExemptionRequest request);
    /// It sorts by account, holder and currency.
    Task<Page<ListedAccount>> list(AccountFilter filter, PageRequest page);
    /// The book's own first.
    Task<QList<Currency>> currencies();

private:
    const Book& m_book;
    OperationChain& m_chain;
    Imports& m_imports;
};

} // namespace diwan
