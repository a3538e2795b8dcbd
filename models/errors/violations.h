// Collects every bad value of a request, so that all are reported at once.
#pragma once

#include "models/errors/error.h"

#include <optional>
#include <type_traits>

namespace diwan {

class Violations {
public:
    void add(const QString& field, const QString& value, const QString& message);
    void add(const Violations& others) { m_list += others.m_list; }

    /// The result of `parse(value)`, or nothing if it refuses, which is then noted against the field.
    template <typename Parse>
    auto read(const QString& field, const QString& value, const Parse& parse)
        -> std::optional<std::invoke_result_t<Parse, const QString&>>
    {
        try {
            return parse(value);
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Refused)
                throw;
            add(field, value, error.summary());
            return std::nullopt;
        }
    }

    [[nodiscard]] bool isEmpty() const { return m_list.isEmpty(); }
    [[nodiscard]] const QList<Violation>& list() const { return m_list; }
    void throwIfAny() const;

private:
    QList<Violation> m_list;
};

/// How a parser refuses a value. The reason is a sentence that does not repeat the value.
[[noreturn]] void refuseValue(const QString& reason);

} // namespace diwan
