// Shows the settings, and changes them while work runs. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"
#include "services/policies/bulkhead.h"
#include "services/settings/configuration.h"

namespace diwan {

struct SettingsChanged {
    QStringList keys;
};

class SettingsService {
public:
    /// `apply` puts settings into effect. It is given only valid ones, one call at a time, and must not throw.
    SettingsService(OperationChain& chain, Book& book, Configuration configuration,
                    std::function<void(const Settings&)> apply);

    Task<Configuration> show();
    /// All of them or none: audited, saved to the file, and in effect by the time it returns.
    Task<Configuration> change(SettingChanges changes);

    /// It never waits, and asks for no access: for Diwan's own use.
    [[nodiscard]] Configuration current() const;

private:
    Task<Configuration> changeInTurn(SettingChanges changes);

    OperationChain& m_chain;
    Book& m_book;
    std::function<void(const Settings&)> m_apply;
    Bulkhead m_oneAtATime{1};
    mutable std::mutex m_mutex;
    Configuration m_configuration;
};

} // namespace diwan
