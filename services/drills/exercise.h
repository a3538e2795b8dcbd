// The fault and the load of one drill. Neither touches the settings, so nothing outlasts the process. Thread-safe.
#pragma once

#include "services/catalog/services.h"
#include "services/demo/made_up.h"
#include "services/drills/drill.h"
#include "services/monitoring/alerts/finding.h"

#include <list>
#include <stop_token>

namespace diwan {

class Bulkhead;
class Demo;

/// The alert that a drill is to raise.
Trouble troubleOf(DrillKind kind);
/// The outside service whose calls a drill makes fail, if any.
QString serviceCutOffBy(DrillKind kind);

class Exercise {
public:
    Exercise(const Services& services, Demo& demo, const DrillOptions& options);
    ~Exercise() { lift(); }
    Q_DISABLE_COPY_MOVE(Exercise)

    /// Goes on until lift(), and then until the work in hand is done. To cancel it lifts it.
    Task<> play(DrillKind kind);
    /// Undoes the fault at once.
    void lift() { m_lifted.request_stop(); }

private:
    /// Givers who each come again after a pause.
    struct Crowd {
        int size = 0;
        PaymentMethod method = PaymentMethod::Card;
        Duration pause{};
    };

    Task<> playRush();
    Task<> playOnLine(SimulatedLine* line, LineFault fault, Crowd crowd);
    Task<> playYearEnd();

    Task<> giveInTurn(Bulkhead* tills);
    Task<> giveAgainAndAgain(Crowd crowd, Duration firstPause);
    Task<> give(PaymentMethod method);
    Task<> runZakatAgainAndAgain();
    Task<> answerHolders();

    void narrow(Executor& executor, const std::function<void(ExecutorOptions&)>& change);
    void onLift(std::function<void()> undo);
    [[nodiscard]] bool isLifted() const { return m_lifted.stop_requested(); }

    const Services& m_services;
    Demo& m_demo;
    DrillOptions m_options;
    std::mutex m_madeUpMutex;
    MadeUp m_madeUp{1};
    std::stop_source m_lifted;
    std::list<std::stop_callback<std::function<void()>>> m_undoings;
};

} // namespace diwan
