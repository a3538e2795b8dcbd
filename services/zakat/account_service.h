// Imports and lists the accounts on which zakat is assessed. Thread-safe.
#pragma once

#include "models/paging/page.h"
#include "services/imports/imports.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct ListedAccount {
    QString number;
    QString holder;
    Money balance; ///< The latest.
    QDate date;
};

class AccountService {
public:
    AccountService(const Book& book, OperationChain& chain, Imports& imports);

    Task<ImportReport> import(ImportRequest request);
    /// `text` is part of a number or a holder's name. It sorts by account, holder and currency.
    Task<Page<ListedAccount>> list(QString text, PageRequest page);
    /// The book's own first.
    Task<QList<Currency>> currencies();

private:
    const Book& m_book;
    OperationChain& m_chain;
    Imports& m_imports;
};

} // namespace diwan
