// Takes a murabaha from promise, through purchase and possession, to the sale. Thread-safe.
#pragma once

#include "models/parties/person.h"
#include "services/contracts/contract_records.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

struct ContractRequest {
    QString number;
    Person customer;
    QString supplier;
    QString asset;
    QString assetClass;
    QString regime;
    TermsRequest terms;
    QString date;
};

/// The method and card are those of the down payment, and matter at activation alone.
struct StepRequest {
    QString number;
    QString date;
    QString method;
    QString card;
};

/// A contract, and where it stands on the day that was asked about.
struct ContractView {
    Contract contract;
    QDate date;
    Standing standing;
};

class ContractService {
public:
    ContractService(Runtime& runtime, Book& book, OperationChain& chain, Payments& payments, Notices& notices);
    Q_DISABLE_COPY_MOVE(ContractService)

    Task<ContractView> create(ContractRequest request);
    Task<ContractView> purchase(StepRequest request);
    Task<ContractView> possess(StepRequest request);
    /// Concludes the sale, and collects the down payment.
    Task<ContractView> activate(StepRequest request);
    Task<ContractView> show(QString number, QString date);

private:
    struct Draft {
        Contract contract;
        Person customer;
    };
    struct CheckedStep {
        QString number;
        Step step;
        QString card;
    };

    [[nodiscard]] Draft check(const ContractRequest& request) const;
    [[nodiscard]] CheckedStep check(const StepRequest& request, ContractStatus status) const;
    Task<ContractView> advance(StepRequest request, ContractStatus status);
    Task<ContractView> take(CheckedStep checked);
    void complete(Transaction& tx, Contract& contract, const Step& step);

    Runtime& m_runtime;
    Book& m_book;
    OperationChain& m_chain;
    Payments& m_payments;
    Notices& m_notices;
};

} // namespace diwan
