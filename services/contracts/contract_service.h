// Takes a murabaha from promise, through purchase and possession, to the sale. Thread-safe.
#pragma once

#include "models/validation/constraint.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/contract_request.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

/// A contract, and where it stands on the day that was asked about.
struct ContractView {
    Contract contract;
    QDate date;
    Standing standing;
};

class ContractService {
public:
    ContractService(Book& book, OperationChain& chain, Payments& payments, Notices& notices);
    Q_DISABLE_COPY_MOVE(ContractService)

    Task<ContractView> create(ContractRequest request);
    Task<ContractView> purchase(StepRequest request);
    Task<ContractView> possess(StepRequest request);
    /// Concludes the sale, and collects the down payment.
    Task<ContractView> activate(StepRequest request);
    Task<ContractView> show(QString number, QString date);

private:
    struct CheckedStep {
        QString number;
        Step step;
        QString card;
    };

    [[nodiscard]] CheckedStep check(const StepRequest& request, ContractStatus status) const;
    Task<ContractView> advance(StepRequest request, ContractStatus status);
    Task<ContractView> take(CheckedStep checked);
    void complete(Transaction& tx, Contract& contract, const Step& step);

    Book& m_book;
    OperationChain& m_chain;
    Payments& m_payments;
    Notices& m_notices;
};

} // namespace diwan
