// Secrets in the system's keychain, under the service name "Diwan". These block, for up to a minute if the keychain
// asks to be unlocked, and need the main thread: call them before a window opens.
#pragma once

#include <QString>

namespace diwan {

/// Empty if there is no such secret, or no keychain.
QString readSecret(const QString& name);
/// Throws "no-keychain". A secret is never stored anywhere else instead.
void storeSecret(const QString& name, const QString& secret);

} // namespace diwan
