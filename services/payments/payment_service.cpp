#include "services/payments/payment_service.h"

#include "models/errors/text.h"
#include "services/operations/declared_operations.h"

namespace diwan {

PaymentService::PaymentService(OperationChain& chain, Book& book, Payments& payments, SimulatedGateway* simulated)
    : m_chain(chain)
    , m_book(book)
    , m_payments(payments)
    , m_simulated(simulated)
{
}

Task<UnsettledPayments> PaymentService::unsettled()
{
    return m_chain.run(declared("payments.unsettled"), {}, readUnsettled());
}

Task<UnsettledPayments> PaymentService::recover()
{
    return m_chain.run(declared("payments.recover"), {}, recoverThenRead());
}

Task<ChargesTaken> PaymentService::sandboxCharges()
{
    return m_chain.run(declared("sandbox.charges"), {}, readSandboxCharges());
}

Task<UnsettledPayments> PaymentService::readUnsettled()
{
    return m_book.read("payments.unsettled", [this](const Reader& reader) {
        const auto count = [](ChargesTaken& charges, const Money& amount) {
            ++charges.count;
            charges.totals.add(amount);
        };
        UnsettledPayments unsettled;
        for (Rows rows = reader.query("SELECT currency, amount, claim FROM payment_intent WHERE status = 'pending'");
             rows.next();) {
            if (!m_book.claims().isLive(reader, rows.text(2)))
                count(unsettled.pending, rows.money(1, 0));
        }
        for (Rows rows = reader.query("SELECT currency, amount FROM payment_intent WHERE status = 'suspense'");
             rows.next();) {
            count(unsettled.suspense, rows.money(1, 0));
        }
        return unsettled;
    });
}

Task<UnsettledPayments> PaymentService::recoverThenRead()
{
    // What could not be resolved is in the answer.
    std::ignore = co_await m_payments.recover().outcome();
    co_return co_await readUnsettled();
}

Task<ChargesTaken> PaymentService::readSandboxCharges()
{
    if (!m_simulated)
        throw Error::refused("not-a-sandbox", Text::tr("This book is not a sandbox, so it has no simulated gateway."));
    co_return co_await m_simulated->taken();
}

} // namespace diwan
