// One open book with all its services: the one place that builds them, and stops them.
#pragma once

#include "app/settings/settings.h"
#include "services/catalog/services.h"
#include "services/gateways/outside_services.h"
#include "services/runtime/call_context.h"

namespace diwan {

/// As typed.
struct NewBook {
    QString name;
    QString currency;
    bool isSandbox = false;
    QString operatorName; ///< "admin" if empty.
};

/// Making, opening and stopping all block.
class Institution {
public:
    static void createBook(const QString& path, const NewBook& request, const Clock& clock);

    /// `outside`, if given, stands in for the services that the book would have, and must outlive this.
    Institution(const QString& path, const Settings& settings, const Clock& clock,
                std::optional<OutsideServices> outside = {});
    ~Institution(); ///< Stops.
    Q_DISABLE_COPY_MOVE(Institution)

    [[nodiscard]] const Services& services() const;

    /// Finishes the payments and notices that a stopped process left. A fault in that is logged, not thrown.
    Task<> recover();
    /// For a process that stays open: publishes BookChanged, and recovers now and every half minute.
    void keepWatch();
    /// Runs the task until it ends, or the services stop.
    void startInBackground(const QString& name, Task<> task);

    /// Cancels the background tasks, lets the others drain, and ends every thread.
    void stop();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace diwan
