// The secret that a caller of the endpoints must show. These block as the keychain does.
#pragma once

#include <QByteArray>

namespace diwan {

/// From DIWAN_MONITOR_TOKEN, or else the keychain. Empty if neither has one.
QByteArray monitorToken();
/// Replaces the one in the keychain with a random one.
QByteArray newMonitorToken();

} // namespace diwan
