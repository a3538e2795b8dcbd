// Outside services that do as a test tells them, so that a race or a fault falls at an exact point.
#pragma once

#include "services/gateways/outside_services.h"
#include "tests/support/recorder.h"

#include <set>

namespace diwan {

/// It declines the card "declined", and takes any other. Set its hooks while no call is under way.
class ScriptedGateway final : public PaymentGateway {
public:
    [[nodiscard]] QString parseCard(const QString& token) const override { return token; }

    Task<Charge> charge(ChargeRequest request) override
    {
        ++attempts;
        if (const std::scoped_lock lock(m_mutex); m_keys.insert(request.key).second)
            ++calls;
        failIf(refusesCharges);
        beforeTaking();
        const Charge made{request.card == "declined" ? ChargeStatus::Declined : ChargeStatus::Approved,
                          "ref-" + request.key};
        {
            const std::scoped_lock lock(m_mutex);
            if (m_charges.emplace(request.key, made).second && made.status == ChargeStatus::Approved)
                m_taken.add(request.refundOf.isEmpty() ? request.amount : -request.amount);
        }
        afterTaking();
        failIf(losesReplies);
        co_return made;
    }

    Task<std::optional<Charge>> find(ChargeRequest request) override
    {
        const QString& key = request.key;
        failIf(refusesQuestions);
        const std::scoped_lock lock(m_mutex);
        co_return m_charges.contains(key) ? std::optional(m_charges.at(key)) : std::nullopt;
    }

    [[nodiscard]] Totals taken() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_taken;
    }

    std::atomic<int> attempts = 0;
    std::atomic<int> calls = 0; ///< Attempts with one key are one call.
    std::atomic<bool> refusesCharges = false;
    std::atomic<bool> losesReplies = false;
    std::atomic<bool> refusesQuestions = false;
    std::function<void()> beforeTaking = [] {};
    std::function<void()> afterTaking = [] {};

private:
    static void failIf(bool isDown)
    {
        if (isDown)
            throw Error::failed("no-answer", "The gateway did not answer.");
    }

    mutable std::mutex m_mutex;
    std::map<QString, Charge> m_charges;
    std::set<QString> m_keys;
    Totals m_taken;
};

class ScriptedSender final : public MessageSender {
public:
    Task<> send(Message message) override
    {
        beforeSending();
        if (isDown)
            throw Error::failed("no-answer", "The server did not answer.");
        sent.note((message.address + ": " + message.body).toStdString());
        co_return;
    }

    std::atomic<bool> isDown = false;
    std::function<void()> beforeSending = [] {};
    Recorder sent;
};

} // namespace diwan
