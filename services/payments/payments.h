// The path of all money taken by card: intent → charge → record. A charge whose outcome is unknown stays pending until
// the gateway says what became of it; nothing is guessed. Thread-safe once its purposes are registered.
#pragma once

#include "models/errors/violations.h"
#include "models/ledger/journal.h"
#include "models/validation/checked.h"
#include "services/gateways/outside_services.h"
#include "services/payments/intents.h"
#include "services/policies/call_policy.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"

namespace diwan {

/// How an amount is paid.
struct Tender {
    PaymentMethod method = PaymentMethod::Cash;
    QString card;
};

class Payments {
public:
    /// Records what the money was for, with its audit entry. Called once it is taken: straight away, or by recovery.
    /// If it refuses, the money goes to suspense.
    using Completion = std::function<QString(Transaction&, const Intent&)>;

    /// With no gateway, cards are refused.
    Payments(Runtime& runtime, Book& book, PaymentGateway* gateway, CallPolicy& policy);

    void registerPurpose(const QString& purpose, Completion completion);

    [[nodiscard]] bool takesCards() const { return m_gateway != nullptr; }
    /// Refuses a token that is no card's, and any card where there is no gateway.
    [[nodiscard]] QString parseCard(const QString& token) const;
    /// The constraints of "by" and "card", which depend on the book's gateway.
    Checked<Tender> checkTender(Validator& validator, const QString& method, const QString& card) const;

    /// Each intent is then to be collected. One that is dropped is left to recovery.
    std::vector<Intent> open(Transaction& tx, std::vector<Payment> payments);
    /// Ignores cancellation. Auditing a decline is the caller's part.
    Task<Settlement> collect(Intent intent);
    /// For a request that repeats one under way: waits a while for that to settle.
    Task<Settlement> follow(IntentId id);

    /// Asks the gateway about each pending intent that nobody is collecting. It never charges. Once all have been
    /// tried, it fails if any is still pending.
    Task<> recover();

private:
    struct Answer {
        std::optional<Charge> charge;
        QString whyNotSent; ///< If the gateway was never asked.
    };

    template <typename T>
    Task<T> callGateway(OutsideCall call, std::function<Task<T>()> attempt, bool* wasSent);
    Task<Answer> chargeOrFind(ChargeRequest request);
    Task<std::optional<Charge>> find(QString key);
    Task<Settlement> settle(Intent intent, Answer answer);
    Task<> leavePending(Intent intent);
    Task<> recoverForItsOperator(Intent intent);
    Task<> recoverOne(Intent intent);

    Runtime& m_runtime;
    Book& m_book;
    PaymentGateway* m_gateway;
    CallPolicy& m_policy;
    QHash<QString, Completion> m_completions;
};

/// Why a payment that has not completed gave no result, for the operator and the audit log.
Error whyNotCompleted(const Settlement& settlement);

} // namespace diwan
