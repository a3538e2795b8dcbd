// Pays out the late charges that are held for charity, which are never the institution's to keep. Thread-safe.
#pragma once

#include "models/ledger/journal.h"
#include "models/paging/page.h"
#include "services/operations/operation_chain.h"

namespace diwan {

inline constexpr QLatin1String charityPaymentTable("charity_payment");

struct CharityPayment {
    qint64 id = 0;
    QString payee;
    Money amount; ///< Negative for a reversal.
    QDate date;
    PaymentMethod method = PaymentMethod::Transfer;
    bool isReversed = false;
};

/// As typed.
struct CharityRequest {
    QString payee;
    QString amount;
    QString currency;
    QString method;
    QString date;
    QString key;

    Checked<CharityPayment> check(Validator& validator) const;
};

class CharityService {
public:
    explicit CharityService(OperationChain& chain);
    Q_DISABLE_COPY_MOVE(CharityService)

    /// Refuses more than is held.
    Task<CharityPayment> pay(CharityRequest request);
    Task<CharityPayment> reverse(qint64 payment, QString reason);
    /// In the currencies of which any is.
    Task<Totals> held();
    /// The oldest first.
    Task<Page<CharityPayment>> list(PageRequest page);

private:
    OperationChain& m_chain;
};

} // namespace diwan
