// Runs a request's constraints, and collects every violation under its field's path. For one thread at a time.
// A request declares them in `Checked<T> check(Validator&) const`, which does no I/O.
#pragma once

#include "models/errors/violations.h"
#include "models/validation/checked.h"
#include "models/validation/constraint.h"

#include <QStringList>

#include <utility>

namespace diwan {

class Validator {
public:
    explicit Validator(const ValidationContext& context = {})
        : m_context(context)
    {
    }

    /// Blank text is a violation.
    template <typename Apply>
    Checked<Parsed<Apply>> required(const QString& name, const QString& text, const Constraint<Apply>& constraint)
    {
        if (QStringView(text).trimmed().isEmpty())
            return {std::nullopt, noteMissing(name, text)};
        return field(name, text, constraint);
    }

    /// Empty text passes, and means `otherwise`.
    template <typename Apply>
    Checked<Parsed<Apply>> optional(const QString& name, const QString& text, const Constraint<Apply>& constraint,
                                    Parsed<Apply> otherwise)
    {
        if (text.isEmpty())
            return {std::move(otherwise), {pathOf(name), text}};
        return field(name, text, constraint);
    }

    /// Empty text passes, and means none.
    template <typename Apply>
    Checked<std::optional<Parsed<Apply>>> optional(const QString& name, const QString& text,
                                                   const Constraint<Apply>& constraint)
    {
        const Constraint given([](const Parsed<Apply>& value) { return std::optional(value); });
        return optional(name, text, constraint | given, std::nullopt);
    }

    /// For a constraint that has a meaning of its own for empty text.
    template <typename Apply>
    Checked<Parsed<Apply>> field(const QString& name, const QString& text, const Constraint<Apply>& constraint)
    {
        return attempt({pathOf(name), text}, [&] { return constraint(text, m_context); });
    }

    /// As field(), but no violation ever holds the text.
    template <typename Apply>
    Checked<Parsed<Apply>> secret(const QString& name, const QString& text, const Constraint<Apply>& constraint)
    {
        return attempt({pathOf(name), {}}, [&] { return constraint(text, m_context); });
    }

    /// Checks a request within this one, under paths that begin with `name` and a dot.
    template <typename Request>
    auto nested(const QString& name, const Request& request)
    {
        const QString outer = std::exchange(m_prefix, pathOf(name) + u'.');
        auto checked = request.check(*this);
        m_prefix = outer;
        return checked;
    }

    /// `rule(values…)`, whose refusal is laid against `blamed`. It is skipped if any of them is bad already.
    template <typename Rule, typename... Ts>
    auto across(const TypedField& blamed, Rule rule, const Checked<Ts>&... needed)
        -> Checked<std::invoke_result_t<Rule, const Ts&...>>
    {
        if (!(needed.value.has_value() && ...))
            return {std::nullopt, blamed};
        return attempt(blamed, [&] { return rule(*needed.value...); });
    }

    /// The value, if nothing at all was wrong. Otherwise refuses, with every violation.
    template <typename T>
    [[nodiscard]] T accept(const Checked<T>& checked) const
    {
        m_violations.throwIfAny();
        return checked.value.value();
    }

    [[nodiscard]] const ValidationContext& context() const { return m_context; }
    [[nodiscard]] Violations& violations() { return m_violations; }
    [[nodiscard]] const QStringList& missing() const { return m_missing; } ///< Paths of blank required fields.

private:
    [[nodiscard]] QString pathOf(const QString& name) const;
    TypedField noteMissing(const QString& name, const QString& text);

    template <typename Work>
    Checked<std::invoke_result_t<Work>> attempt(const TypedField& blamed, Work work)
    {
        return {m_violations.read(blamed.path, blamed.text, [&work](const QString&) { return work(); }), blamed};
    }

    ValidationContext m_context;
    QString m_prefix;
    Violations m_violations;
    QStringList m_missing;
};

/// What the request means. Refuses one that breaks any constraint, with every violation.
template <typename Request>
auto validated(const Request& request, const ValidationContext& context)
{
    Validator validator(context);
    return validator.accept(request.check(validator));
}

/// The same, or nothing: for a preview of what is still being typed.
template <typename Request>
auto ifValid(const Request& request, const ValidationContext& context)
{
    Validator validator(context);
    const auto checked = request.check(validator);
    return validator.violations().isEmpty() ? checked.value : std::nullopt;
}

} // namespace diwan
