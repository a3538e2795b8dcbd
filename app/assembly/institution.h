// One open book with all its services: the one place that builds them, starts them and stops them.
#pragma once

#include "models/books/new_book.h"
#include "models/books/roles.h"
#include "services/backups/restore.h"
#include "services/catalog/services.h"
#include "services/gateways/outside_services.h"
#include "services/settings/configuration.h"

namespace diwan {

struct EndpointOptions;
class ProcessLog;
class SecretStore;

/// What is given must outlive the Institution.
struct Surroundings {
    std::optional<OutsideServices> outside; ///< Stands in for the services that the book would have.
    ProcessLog* log = nullptr; ///< Is kept to the log's settings.
    SecretStore* secrets = nullptr; ///< Stands in for the system's keychain.
    bool isScratch = false; ///< The book goes when it is closed, so it is not backed up on a schedule.
};

/// Making, opening and stopping all block.
class Institution {
public:
    /// The checkpoints of any book that stood there are set aside in `keysFolder`, or in the usual one.
    static void createBook(const BookLocation& location, const NewBook& request, const Clock& clock,
                           const QString& keysFolder = {});
    /// Of a book that no process has open, by one of its administrators.
    static void restoreBook(const BookLocation& location, const QString& backup, const Claimant& claimant,
                            const Clock& clock, const QString& keysFolder = {});

    Institution(const BookLocation& location, const Configuration& configuration, const Clock& clock,
                const Surroundings& surroundings = {});
    ~Institution(); ///< Stops.
    Q_DISABLE_COPY_MOVE(Institution)

    [[nodiscard]] const Services& services() const;

    /// Finishes the payments and notices that a stopped process left. A fault in that is logged, not thrown.
    Task<> recover();

    /// Monitoring does not pass through the chain, whose executors may be stuck. So whoever opens it asks this first.
    Task<> admitToMonitoring();

    /// For a process that stays open: records, alerts, follows other processes' commits, recovers, and keeps the
    /// schedules.
    void keepWatch();
    /// After keepWatch(), for a process with no operator: it also shares others' runs, collections and mailings, and
    /// takes over those whose process has gone.
    void lendAHand();

    /// Answers the monitoring endpoints until the services stop, and gives the port. At most once.
    quint16 openEndpoints(const EndpointOptions& options);

    /// Runs the task as Diwan's own work, which needs nobody signed in, until it ends or the services stop. It is
    /// stopped before all that was started earlier.
    void startInBackground(const QString& name, Task<> task, const QString& operatorName = systemOperator);

    /// Cancels the background tasks, the latest first, lets the others drain, ends every thread, and signs the log.
    void stop();

private:
    struct Parts;

    Task<> recoverAfterOutage();
    Task<> recoverThenKeepSchedules();

    std::unique_ptr<Parts> m_parts;
};

} // namespace diwan
