// A keychain that lasts as long as a test.
#pragma once

#include "services/secrets/keychain.h"

#include <QMap>

#include <mutex>

namespace diwan {

class MemoryKeychain final : public SecretStore {
public:
    void read(const QString& name, Answer answer) override
    {
        const std::scoped_lock lock(m_mutex);
        answer(m_secrets.value(name));
    }

    void write(const QString& name, const QString& secret, Answer answer) override
    {
        const std::scoped_lock lock(m_mutex);
        m_secrets.insert(name, secret);
        answer({});
    }

private:
    std::mutex m_mutex;
    QMap<QString, QString> m_secrets;
};

} // namespace diwan
