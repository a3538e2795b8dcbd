// The request that creates a contract, and its constraints.
#pragma once

#include "models/contracts/contract.h"
#include "models/parties/person.h"

namespace diwan {

/// As typed.
struct ContractRequest {
    struct Valid {
        Contract contract; ///< With its promise.
        Person customer;
    };

    QString number;
    Person customer;
    QString supplier;
    QString asset;
    QString assetClass;
    QString regime;
    TermsRequest terms;
    QString date;
    QString lateChargeRate; ///< Percent a year. The regime's own if empty.

    Checked<Valid> check(Validator& validator) const;
};

} // namespace diwan
