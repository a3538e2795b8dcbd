// What checking a field gives: its typed value, or nothing if the validator has noted why not.
#pragma once

#include <QString>

#include <optional>
#include <type_traits>

namespace diwan {

class Validator;

/// What a violation is laid against.
struct TypedField {
    QString path;
    QString text;
};

template <typename T>
struct Checked {
    std::optional<T> value;
    TypedField field; ///< Empty for a value that was combined from several.
};

/// `make(values…)`, or nothing if any is bad. For a step that can refuse, use Validator::across.
template <typename Make, typename... Ts>
auto combine(Make make, const Checked<Ts>&... parts) -> Checked<std::invoke_result_t<Make, const Ts&...>>
{
    if (!(parts.value.has_value() && ...))
        return {};
    return {make(*parts.value...), {}};
}

/// An aggregate from its members, in their order.
template <typename Aggregate, typename... Ts>
Checked<Aggregate> combineInto(const Checked<Ts>&... parts)
{
    return combine([](const Ts&... values) { return Aggregate{values...}; }, parts...);
}

} // namespace diwan
