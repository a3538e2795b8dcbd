// The requests that create a contract and take it through its steps, and their constraints.
#pragma once

#include "models/contracts/contract.h"
#include "models/parties/person.h"

namespace diwan {

/// As typed.
struct ContractRequest {
    struct Valid {
        Contract contract;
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

    Checked<Valid> check(Validator& validator) const;
};

/// The method and card are those of the down payment, and matter at activation alone. ContractService checks them
/// against the book.
struct StepRequest {
    struct Valid {
        QString number;
        QDate date;
    };

    QString number;
    QString date;
    QString method;
    QString card;

    Checked<Valid> check(Validator& validator) const;
};

} // namespace diwan
