// Idempotency keys: the same key with the same contents gets the first answer, and with other contents is refused.
#pragma once

#include "models/validation/checked.h"
#include "services/storage/transaction.h"

namespace diwan {

struct KeyedAnswer {
    QString result; ///< Of a request that was done at once.
    IntentId intent; ///< Of one that went to the gateway, whose settlement is then the answer.
};

class RequestKey {
public:
    /// With an empty key, nothing is found or remembered.
    RequestKey(QString key, const QStringList& contents);

    /// Nothing for a charge that never reached the gateway, so that it can be tried again.
    [[nodiscard]] std::optional<KeyedAnswer> earlierAnswer(const Reader& reader) const;
    void remember(Transaction& tx, const KeyedAnswer& answer) const;

private:
    QString m_key;
    QString m_fingerprint;
};

/// What the request with this key was answered, whatever its contents.
std::optional<KeyedAnswer> answerToKey(const Reader& reader, const QString& key);

/// "key": optional, short and printable. It is compared exactly as it was given.
Checked<QString> checkRequestKey(Validator& validator, const QString& text);

} // namespace diwan
