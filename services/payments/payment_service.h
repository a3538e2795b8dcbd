// Card payments that need an operator's attention, and what a sandbox's gateway took.
#pragma once

#include "services/gateways/simulated_gateway.h"
#include "services/operations/operation_chain.h"
#include "services/payments/payments.h"

namespace diwan {

struct UnsettledPayments {
    ChargesTaken pending; ///< Those that nobody is collecting: the gateway has yet to say what became of them.
    ChargesTaken suspense;
};

class PaymentService {
public:
    /// `simulated` is null for a real book.
    PaymentService(OperationChain& chain, Book& book, Payments& payments, SimulatedGateway* simulated);

    [[nodiscard]] bool takesCards() const { return m_payments.takesCards(); }
    Task<UnsettledPayments> unsettled();
    /// Asks the gateway about the pending ones now, and gives what is left.
    Task<UnsettledPayments> recover();
    Task<ChargesTaken> sandboxCharges();

private:
    Task<UnsettledPayments> readUnsettled();
    Task<UnsettledPayments> recoverThenRead();
    Task<ChargesTaken> readSandboxCharges();

    OperationChain& m_chain;
    Book& m_book;
    Payments& m_payments;
    SimulatedGateway* m_simulated;
};

} // namespace diwan
