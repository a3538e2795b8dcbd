#include "services/zakat/policy_records.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/typed_fields.h"
#include "services/zakat/json_file.h"

#include <QFileInfo>

namespace diwan {

PolicyShelf PolicyShelf::of(const Reader& reader)
{
    PolicyShelf shelf = ofPresets();
    for (Rows rows = reader.query("SELECT name, version, rules FROM zakat_policy ORDER BY id"); rows.next();)
        shelf.versions += NamedPolicy{rows.text(0), int(rows.integer(1)), ZakatPolicy::fromJson(rows.json(2))};
    if (Rows row = reader.query("SELECT name FROM zakat_policy_in_force ORDER BY id DESC LIMIT 1"); row.next())
        shelf.inForce = row.text(0);
    return shelf;
}

std::optional<NamedPolicy> PolicyShelf::latestOf(const QString& name) const
{
    const auto found = std::find_if(versions.crbegin(), versions.crend(), [&name](const NamedPolicy& policy) {
        return policy.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == versions.crend() ? std::nullopt : std::optional(*found);
}

QList<NamedPolicy> PolicyShelf::latest() const
{
    QList<NamedPolicy> policies;
    for (const NamedPolicy& policy : versions) {
        if (std::ranges::count(policies, policy.name, &NamedPolicy::name) == 0)
            policies += *latestOf(policy.name);
    }
    return policies;
}

NamedPolicy PolicyShelf::choose(const QString& choice, std::optional<Currency> currency) const
{
    if (const auto named = latestOf(choice.isEmpty() ? inForce : choice))
        return *named;
    for (const NamedPolicy& policy : versions) {
        if (policy.reference().compare(choice, Qt::CaseInsensitive) == 0)
            return policy;
    }
    if (const QFileInfo file(choice); file.exists())
        return {printable(file.fileName()), 0, validated(readPolicyFile(choice), {.currency = currency})};
    QStringList known;
    std::ranges::transform(latest(), std::back_inserter(known), &NamedPolicy::reference);
    throw Error::refused("unknown-policy",
                         Text::tr("There is no policy or file named %1. These are the latest versions: %2.")
                             .arg(choice, known.join(", ")));
}

PolicyRequest readPolicyFile(const QString& path)
{
    Violations violations;
    PolicyRequest request{typedFieldsOf(readJsonFile(path), {}, violations)};
    violations.throwIfAny();
    return request;
}

void insertPolicy(Transaction& tx, const NamedPolicy& policy)
{
    tx.insert({"zakat_policy", {"name", "version", "rules"}},
              {policy.name, policy.version, jsonText(policy.rules.toJson())});
    tx.publish(ZakatPoliciesChanged());
}

void putPolicyInForce(Transaction& tx, const QString& name)
{
    tx.insert({"zakat_policy_in_force", {"name"}}, {name});
    tx.publish(ZakatPoliciesChanged());
}

QJsonObject toJson(const NamedPolicy& policy)
{
    return {{"name", policy.name}, {"version", policy.version}, {"rules", policy.rules.toJson()}};
}

NamedPolicy namedPolicyFrom(const QJsonObject& json)
{
    return {json["name"].toString(), json["version"].toInt(), ZakatPolicy::fromJson(json["rules"].toObject())};
}

} // namespace diwan
