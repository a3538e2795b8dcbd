// Records a tray of cash and cheques: all of it, once it agrees with the count and the total that were expected, or
// none. Thread-safe.
#pragma once

#include "models/donations/donation.h"
#include "models/parties/person.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"

namespace diwan {

/// As typed.
struct BatchLine {
    Person donor; ///< Anonymous if it has no name.
    QString amount;
    QString fund;
    QString cheque; ///< Its number; empty for cash.
};

struct BatchRequest {
    static constexpr int mostLines = 1'000;

    QString count;
    QString total;
    QString currency;
    QString date;
    QString key;
    QList<BatchLine> lines; ///< A violation in the third has a field such as "gift.3.amount".
};

struct BatchRecorded {
    qint64 id = 0;
    Money total;
    QStringList receipts;
};

class BatchService {
public:
    BatchService(OperationChain& chain, Book& book, Notices& notices);

    Task<BatchRecorded> record(BatchRequest request);

private:
    OperationChain& m_chain;
    Book& m_book;
    Notices& m_notices;
};

} // namespace diwan
