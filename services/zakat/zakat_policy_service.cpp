#include "services/zakat/zakat_policy_service.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/seen.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr Operation savePolicy = declared("policies.save");
constexpr Operation usePolicy = declared("policies.use");
constexpr qsizetype mostVersions = 2'000;

QList<Term> termsOf(const NamedPolicy& policy)
{
    QList<Term> terms{{"policy", policy.reference()}};
    const TypedFields rules = policy.rules.fields();
    for (const auto& [key, value] : rules.asKeyValueRange())
        terms += Term{"policy." + key, value};
    return terms;
}

QList<Violation> changesSince(const PolicyShelf& shelf, const NamedPolicy& latest, int version)
{
    const auto seen = std::ranges::find_if(
        shelf.versions, [&](const NamedPolicy& each) { return each.name == latest.name && each.version == version; });
    return seen == shelf.versions.end() ? QList<Violation>()
                                        : changesSinceSeen(seen->rules.fields(), latest.rules.fields());
}

} // namespace

Checked<PolicyEdit::Valid> PolicyEdit::check(Validator& validator) const
{
    // With no dot, slash or @, a name cannot be taken for a file or a version.
    static const QRegularExpression form(R"(\A[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]*\z)");
    const auto called = validator.required(
        "name", name,
        rule::oneLine | rule::length(40)
            | rule::pattern(form, QT_TRANSLATE_NOOP("Text", "Use letters, digits, spaces and hyphens.")));
    return combineInto<Valid>(called, rules.check(validator));
}

ZakatPolicyService::ZakatPolicyService(OperationChain& chain)
    : m_chain(chain)
{
    chain.whenApproved(savePolicy, [this](const QJsonObject& kept) {
        return withoutResult(
            save({kept["name"].toString(), {ZakatPolicy::fromJson(kept["rules"].toObject()).fields()}}));
    });
    chain.whenApproved(usePolicy,
                       [this](const QJsonObject& kept) { return withoutResult(putInForce(kept["name"].toString())); });
}

Task<PolicyShelf> ZakatPolicyService::shelf()
{
    return m_chain.read(declared("policies.list"), PolicyShelf::of);
}

Task<NamedPolicy> ZakatPolicyService::save(PolicyEdit edit)
{
    const QJsonObject arguments{{"name", edit.name}};
    return m_chain.write(
        savePolicy, arguments, [edit = std::move(edit)](Transaction& tx, const ValidationContext& context) {
            const auto [name, rules] = validated(edit, context);
            const PolicyShelf shelf = PolicyShelf::of(tx);
            NamedPolicy before = shelf.latestOf(name).value_or(NamedPolicy{name});
            if (edit.replaces.value_or(before.version) != before.version) {
                throw Error::refused(
                    "policy-changed",
                    Text::tr("The book already has %1. Open that version to change it.").arg(before.reference()),
                    changesSince(shelf, before, *edit.replaces));
            }
            if (before.version > 0 && before.rules == rules)
                return before;
            if (shelf.versions.size() >= mostVersions)
                throw Error::refused("too-many",
                                     Text::tr("A book has at most %1 versions of policies.").arg(mostVersions));
            NamedPolicy policy{before.name, before.version + 1, rules};
            requireFourEyes(tx,
                            {savePolicy.name, {{"name", policy.name}, {"rules", rules.toJson()}}, {}, termsOf(policy)});
            insertPolicy(tx, policy);
            auditSuccess(tx, savePolicy.name, toJson(policy));
            return policy;
        });
}

Task<NamedPolicy> ZakatPolicyService::putInForce(QString name)
{
    const QJsonObject arguments{{"name", name}};
    return m_chain.write(usePolicy, arguments, [name = std::move(name)](Transaction& tx, const ValidationContext&) {
        const std::optional<NamedPolicy> policy = PolicyShelf::of(tx).latestOf(name);
        if (!policy)
            throw Error::refused("unknown-policy", Text::tr("The book has no policy named %1.").arg(name));
        requireFourEyes(tx, {usePolicy.name, {{"name", policy->name}}, {}, termsOf(*policy)});
        putPolicyInForce(tx, policy->name);
        auditSuccess(tx, usePolicy.name, toJson(*policy));
        return *policy;
    });
}

} // namespace diwan
