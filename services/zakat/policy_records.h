// The book's zakat policies. Each edit is a new version, and no version ever changes.
#pragma once

#include "models/zakat/policy.h"
#include "services/storage/transaction.h"

namespace diwan {

struct ZakatPoliciesChanged {};

struct PolicyShelf {
    QList<NamedPolicy> versions; ///< Each policy's in order, the presets first.
    QString inForce{standardPolicy}; ///< Its latest version is used wherever no other is named.

    /// With no book, there are only the presets.
    static PolicyShelf ofPresets() { return {presetPolicies()}; }
    static PolicyShelf of(const Reader& reader);

    [[nodiscard]] std::optional<NamedPolicy> latestOf(const QString& name) const;
    [[nodiscard]] QList<NamedPolicy> latest() const;
    /// `choice` is a name, NAME@VERSION, a JSON file, or empty for the one in force. A file is read, which blocks; an
    /// announced nisab in it is in `currency`, unless it says otherwise.
    [[nodiscard]] NamedPolicy choose(const QString& choice, std::optional<Currency> currency) const;
};

/// The keys of a policy's file, as typed. Blocks.
PolicyRequest readPolicyFile(const QString& path);

void insertPolicy(Transaction& tx, const NamedPolicy& policy);
void putPolicyInForce(Transaction& tx, const QString& name);

QJsonObject toJson(const NamedPolicy& policy);
NamedPolicy namedPolicyFrom(const QJsonObject& json);

} // namespace diwan
