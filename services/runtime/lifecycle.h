// Starts services after those that they need, and stops them in reverse. Used from one thread at a time.
#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace diwan {

class Lifecycle {
public:
    struct Service {
        QString name;
        QStringList needs;
        std::function<void()> start; ///< Either may be empty. Both may block.
        std::function<void()> stop;
    };

    Lifecycle() = default;
    ~Lifecycle() { stop(); }
    Q_DISABLE_COPY_MOVE(Lifecycle)

    /// They may need each other, and those that run already. If one fails to start, all are stopped and its error is
    /// thrown. A need that cannot be met is a bug, and throws std::logic_error.
    void start(std::vector<Service> services);

    /// One that fails to stop is logged, and the rest are still stopped.
    void stop();

private:
    [[nodiscard]] bool hasItsNeeds(const Service& service) const;

    std::vector<Service> m_running;
};

} // namespace diwan
