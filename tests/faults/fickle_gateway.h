// A card gateway that, at seeded moments, loses a request or its reply, or hangs before or after it moves the money.
// Once it has forgotten a key, as a real one does after a day, it would charge again. Thread-safe.
#pragma once

#include "models/errors/error.h"
#include "services/gateways/outside_services.h"
#include "services/runtime/timers.h"
#include "tests/faults/rig/jumping_clock.h"

#include <QRandomGenerator>

#include <set>

namespace diwan {

class FickleGateway final : public PaymentGateway {
public:
    enum class Fate { Answers, LosesRequest, LosesReply, HangsBefore, HangsAfter };

    FickleGateway(JumpingClock& clock, quint32 seed)
        : m_clock(clock)
        , m_random(seed)
    {
    }

    /// Each call meets one of these, at random.
    void setFates(QList<Fate> fates)
    {
        const std::scoped_lock lock(m_mutex);
        m_fates = std::move(fates);
    }

    void forgetKeys()
    {
        const std::scoped_lock lock(m_mutex);
        m_keys.clear();
    }

    [[nodiscard]] QString parseCard(const QString& token) const override { return token; }

    Task<Charge> charge(ChargeRequest request) override
    {
        const Fate fate = drawFate();
        co_await suffer(fate == Fate::LosesRequest, fate == Fate::HangsBefore);
        const Charge made = take(request);
        co_await suffer(fate == Fate::LosesReply, fate == Fate::HangsAfter);
        co_return made;
    }

    Task<std::optional<Charge>> find(ChargeRequest request) override
    {
        const Fate fate = drawFate();
        co_await suffer(fate == Fate::LosesRequest || fate == Fate::LosesReply,
                        fate == Fate::HangsBefore || fate == Fate::HangsAfter);
        const std::scoped_lock lock(m_mutex);
        co_return m_made.contains(request.key) ? std::optional(m_made[request.key]) : std::nullopt;
    }

    [[nodiscard]] qint64 centsHeld() const { return m_centsHeld; }
    [[nodiscard]] int losses() const { return m_losses; }
    [[nodiscard]] int hangs() const { return m_hangs; }

private:
    Fate drawFate()
    {
        const std::scoped_lock lock(m_mutex);
        return m_fates.at(m_random.bounded(int(m_fates.size())));
    }

    Task<> suffer(bool isLost, bool hangs)
    {
        if (isLost) {
            ++m_losses;
            throw Error::failed("no-answer", "The gateway did not answer.");
        }
        if (hangs) {
            ++m_hangs;
            m_clock.skip(std::chrono::minutes(1));
            co_await m_timers.sleep(std::chrono::days(365)); // Only the caller's time limit ends it.
        }
    }

    Charge take(const ChargeRequest& request)
    {
        const std::scoped_lock lock(m_mutex);
        Charge& made = m_made[request.key];
        if (!m_keys.insert(request.key).second)
            return made;
        const bool isApproved = request.card != "declined";
        made = {isApproved ? ChargeStatus::Approved : ChargeStatus::Declined, "ref-" + request.key};
        if (isApproved)
            m_centsHeld += (request.refundOf.isEmpty() ? request.amount : -request.amount).minorUnits();
        return made;
    }

    JumpingClock& m_clock;
    Timers m_timers{m_clock};
    std::mutex m_mutex;
    QRandomGenerator m_random;
    QList<Fate> m_fates{Fate::Answers};
    QHash<QString, Charge> m_made;
    std::set<QString> m_keys;
    std::atomic<qint64> m_centsHeld = 0;
    std::atomic<int> m_losses = 0;
    std::atomic<int> m_hangs = 0;
};

} // namespace diwan
