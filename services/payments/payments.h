// The path of all money that moves by card: intent → charge → record. A charge whose outcome is unknown stays pending
// until the gateway says what became of it; nothing is guessed. Thread-safe once its purposes are registered.
#pragma once

#include "models/errors/violations.h"
#include "models/ledger/journal.h"
#include "models/validation/checked.h"
#include "services/payments/settling.h"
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
    /// The same for several at once, with one audit entry. If it fails, each is completed alone.
    using JointCompletion = std::function<QStringList(Transaction&, std::span<const Intent>)>;

    /// With no gateway, cards are refused.
    Payments(Runtime& runtime, Book& book, PaymentGateway* gateway, CallPolicy& policy);

    void registerPurpose(const QString& purpose, Completion completion);

    [[nodiscard]] bool takesCards() const { return isSetUp(m_gateway); }
    void requireGateway() const;
    /// Refuses a token that is no card's, and any card where there is no gateway.
    [[nodiscard]] QString parseCard(const QString& token) const;
    /// Refuses a charge that the gateway cannot make.
    Money requireChargeable(const Money& amount) const;
    /// The same, laid against the amount's field, if it is paid by card.
    Checked<Money> checkChargeable(Validator& validator, const Checked<Money>& amount, const QString& method) const;
    /// The constraints of "by" and "card", which depend on the book's gateway.
    Checked<Tender> checkTender(Validator& validator, const QString& method, const QString& card) const;

    /// Refuses what the gateway cannot move. Each intent is then to be collected. One that is dropped is left to
    /// recovery.
    std::vector<Intent> open(Transaction& tx, std::vector<Payment> payments);
    /// Ignores cancellation. Auditing a decline is the caller's part.
    Task<Settlement> collect(Intent intent);
    /// Charges them side by side, and records those that went through in one commit. There is a result for each.
    Task<std::vector<Settlement>> collectTogether(std::vector<Intent> intents, JointCompletion complete);
    /// For a request that repeats one under way: waits a while for that to settle.
    Task<Settlement> follow(IntentId id);

    /// Asks the gateway about each pending intent that nobody is collecting. Once all have been tried, it fails if the
    /// gateway has not answered for one.
    /// It moves no money, but for those that `isAskedFor` picks, which may be sent again under their own keys.
    using Choice = std::function<bool(const Intent&)>;
    Task<> recover(Choice isAskedFor = {});

    struct Answer {
        std::optional<Charge> charge; ///< None if it was never made.
        QString whyNotSent; ///< If the gateway was never asked.

        [[nodiscard]] bool isApproved() const { return charge && charge->status == ChargeStatus::Approved; }
    };
    /// Of an intent whose claim the caller holds.
    Task<Settlement> settle(Intent intent, Answer answer);

private:
    template <typename T>
    Task<T> callGateway(OutsideCall call, std::function<Task<T>()> attempt, bool* wasSent);
    Task<Answer> ask(const Intent& intent);
    Task<Settlement> conclude(Intent intent, Answer answer, std::exception_ptr fault);
    Task<Answer> chargeOrFind(ChargeRequest request);
    Task<Answer> chargeUnlessMade(ChargeRequest request);
    Task<std::optional<Charge>> find(ChargeRequest request);
    Task<Settlement> leavePending(Intent intent, QString problem, QString gatewayReference = {});
    Task<> recoverForItsOperator(Intent intent, bool mayBeSentAgain);
    Task<> recoverOne(Intent intent, bool mayBeSentAgain);

    Runtime& m_runtime;
    Book& m_book;
    PaymentGateway* m_gateway;
    CallPolicy& m_policy;
    QHash<QString, Completion> m_completions;
};

} // namespace diwan
