// Takes a murabaha from its promise to its end, an event at a time. Thread-safe.
#pragma once

#include "models/contracts/contract_rules.h"
#include "services/contracts/contract_records.h"
#include "services/contracts/contract_request.h"
#include "services/contracts/event_request.h"
#include "services/contracts/saved_cards.h"
#include "services/notices/notices.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

/// A contract, and where it stands on the day that was asked about.
struct ContractView {
    Contract contract;
    QDate date;
    Standing standing = contract.standingOn(date);
    SavedCard card;
};

struct SettlementView {
    ContractView view;
    SettlementQuote quote;
};

class ContractService {
public:
    ContractService(Book& book, OperationChain& chain, Payments& payments, Notices& notices);
    Q_DISABLE_COPY_MOVE(ContractService)

    Task<ContractView> create(ContractRequest request);
    /// Any later event. A card is charged, or refunded, before it is recorded.
    Task<ContractView> record(EventRequest request);
    /// A payment by transfer, as part of the caller's transaction.
    ContractView recordTransfer(Transaction& tx, EventRequest request);
    Task<ContractView> show(QString number, QString date);
    /// For any day, past or to come. It stores nothing.
    Task<SettlementView> settlement(QString number, QString date, QString rebate);

    /// For an event that has been admitted, and whose money moves by card: it is recorded once the money has moved.
    static Payment paymentFor(const Reader& reader, const Contract& contract, const ContractEvent& event);

private:
    struct Begun {
        ContractView view; ///< As it is, or will be once the card has paid.
        std::optional<Intent> opened;
        IntentId repeated; ///< That of an earlier request with the same key.
        IntentId awaited; ///< Another card payment, which must end first.
    };

    Task<ContractView> recordNow(EventRequest request, EventRequest::Valid valid);
    Begun begin(Transaction& tx, const EventRequest& request, const EventRequest::Valid& valid, bool mayWait);
    void complete(Transaction& tx, Contract& contract, const ContractEvent& event);

    Book& m_book;
    OperationChain& m_chain;
    Payments& m_payments;
    Notices& m_notices;
};

} // namespace diwan
