// One step from a field's text to its value. Steps are joined with |, hold no state, and allocate nothing themselves.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/money/currency.h"

#include <QDate>

#include <optional>
#include <type_traits>

namespace diwan {

/// All that a constraint may know of the world.
struct ValidationContext {
    QDate today;
    std::optional<Currency> currency; ///< The book's own. None where there is no book.
    HijriCalendar calendar;
};

/// Wraps a function of a value, and of the context if it needs one. The function gives the value to pass on, which may
/// be of another type, or calls refuseValue().
template <typename Apply>
class Constraint {
public:
    constexpr explicit Constraint(Apply apply)
        : m_apply(apply)
    {
    }

    template <typename Value>
    auto operator()(const Value& value, const ValidationContext& context) const
    {
        if constexpr (std::is_invocable_v<const Apply&, const Value&, const ValidationContext&>) {
            return m_apply(value, context);
        } else {
            static_assert(std::is_invocable_v<const Apply&, const Value&>,
                          "This constraint does not take the type that the one before it gives.");
            return m_apply(value);
        }
    }

private:
    Apply m_apply;
};

/// `next` sees only what `first` has passed, so a field has one violation at most.
template <typename First, typename Next>
constexpr auto operator|(Constraint<First> first, Constraint<Next> next)
{
    return Constraint([first, next](const auto& value, const ValidationContext& context) {
        return next(first(value, context), context);
    });
}

/// The type that a constraint makes of text.
template <typename Apply>
using Parsed = std::invoke_result_t<const Constraint<Apply>&, const QString&, const ValidationContext&>;

} // namespace diwan
