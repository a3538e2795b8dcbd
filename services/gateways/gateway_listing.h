// A gateway that can list what it has done for a book, and so tell a restored book what that has forgotten.
#pragma once

#include "models/money/money.h"
#include "services/runtime/task.h"

#include <QDateTime>

namespace diwan {

/// A charge or a refund that was not declined.
struct ListedPayment {
    QString key;
    QString reference;
    Money amount;
    QString card; ///< Of a charge. It is never logged or audited.
    QString refundOf;
    QDateTime made;
    bool isProcessing = false;
};

struct ListingRequest {
    enum class Kind { Charges, Refunds };

    Kind kind;
    QDateTime since;
    QString after; ///< From the page before.
};

struct ListingPage {
    std::vector<ListedPayment> payments;
    QString next; ///< Empty on the last page.
};

class GatewayListing {
public:
    virtual ~GatewayListing() = default;

    /// Only what this book, or a copy of it, asked for. It moves no money.
    virtual Task<ListingPage> list(ListingRequest request) = 0;
};

} // namespace diwan
