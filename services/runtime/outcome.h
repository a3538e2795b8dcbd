// How a task ended: with a value, with an error, or cancelled.
#pragma once

#include <QString>

#include <exception>
#include <optional>
#include <stdexcept>
#include <variant>

namespace diwan {

/// Thrown at the point where a task notices that it was asked to stop.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "The work was cancelled."; }
};

/// The error of a task that its executor had no room for, or that came after shutdown. The task never ran.
class Rejected : public std::runtime_error {
public:
    explicit Rejected(const QString& reason)
        : std::runtime_error(reason.toStdString())
    {
    }
};

bool isCancellation(const std::exception_ptr& error);
QString describeError(const std::exception_ptr& error);

/// What stands for a result of type T where one has to be stored: void has none of its own.
template <typename T>
using Stored = std::conditional_t<std::is_void_v<T>, std::monostate, T>;

template <typename T>
class Outcome {
public:
    explicit Outcome(Stored<T> value)
        : m_value(std::move(value))
    {
    }
    explicit Outcome(std::exception_ptr error)
        : m_error(std::move(error))
    {
    }

    [[nodiscard]] bool succeeded() const { return !m_error; }
    [[nodiscard]] bool wasCancelled() const { return isCancellation(m_error); }
    [[nodiscard]] bool failed() const { return m_error && !wasCancelled(); }
    [[nodiscard]] const std::exception_ptr& error() const { return m_error; }

    /// Gives the value away, or throws what the task threw.
    T take()
    {
        if (m_error)
            std::rethrow_exception(m_error);
        if constexpr (!std::is_void_v<T>)
            return std::move(*m_value);
    }

private:
    std::optional<Stored<T>> m_value;
    std::exception_ptr m_error;
};

} // namespace diwan
