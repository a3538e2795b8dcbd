// Secrets in the system's keychain, under the service name "Diwan". Thread-safe.
#pragma once

#include <QString>

#include <functional>

namespace diwan {

/// Each answers once, on any thread, and as late as the operator takes to unlock it.
class SecretStore {
public:
    using Answer = std::function<void(const QString&)>;

    virtual ~SecretStore() = default;

    /// Answers with the secret: empty if there is none, or no keychain.
    virtual void read(const QString& name, Answer answer) = 0;
    /// Answers with why it could not: empty if it could. An empty secret removes the one that is there.
    virtual void write(const QString& name, const QString& secret, Answer answer) = 0;
};

class Keychain final : public SecretStore {
public:
    void read(const QString& name, Answer answer) override;
    void write(const QString& name, const QString& secret, Answer answer) override;
};

// These block, for up to a minute if the keychain asks to be unlocked.

/// Empty if there is no such secret, or no keychain.
QString readSecret(SecretStore& store, const QString& name);
/// Throws "no-keychain". A secret is never stored anywhere else instead.
void storeSecret(SecretStore& store, const QString& name, const QString& secret);

} // namespace diwan
