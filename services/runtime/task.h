// Task<T>: a lazy coroutine. It does nothing until it is awaited, which runs it as part of the awaiting task, or given
// to an executor. While it waits it holds no thread. Its parameters are taken by value.
#pragma once

#include "services/runtime/outcome.h"

#include <coroutine>
#include <source_location>
#include <utility>

namespace diwan {

/// The part of a coroutine's promise that does not depend on its result. Frames link up into the task's stack.
struct TaskFrame {
    struct ReturnToCaller {
        TaskFrame* caller;

        static bool await_ready() noexcept { return false; }
        [[nodiscard]] std::coroutine_handle<> await_suspend(std::coroutine_handle<>) const noexcept
        {
            return caller ? caller->handle : std::noop_coroutine();
        }
        static void await_resume() noexcept {}
    };

    static std::suspend_always initial_suspend() noexcept { return {}; }
    [[nodiscard]] ReturnToCaller final_suspend() const noexcept { return {caller}; }
    void unhandled_exception() noexcept { error = std::current_exception(); }

    template <typename Awaited>
    auto await_transform(Awaited&& awaited, std::source_location where = std::source_location::current())
    {
        static_assert(
            requires { awaited.awaitFrom(*this); },
            "A Task can await only a Task or a Signal's wait(): anything else would resume it off its executor.");
        waitingAt = where;
        return awaited.awaitFrom(*this);
    }

    std::coroutine_handle<> handle;
    TaskFrame* caller = nullptr;
    std::source_location waitingAt;
    std::exception_ptr error;
};

template <typename T>
struct TaskResult : TaskFrame {
    void return_value(T result) { value.emplace(std::move(result)); }

    std::optional<T> value;
};

template <>
struct TaskResult<void> : TaskFrame {
    static void return_void() {}
};

/// Owns a coroutine, whatever its result.
class AnyTask {
public:
    AnyTask(AnyTask&& other) noexcept
        : m_frame(std::exchange(other.m_frame, nullptr))
    {
    }
    AnyTask& operator=(AnyTask&& other) noexcept
    {
        std::swap(m_frame, other.m_frame);
        return *this;
    }
    ~AnyTask()
    {
        if (m_frame)
            m_frame->handle.destroy();
    }

    [[nodiscard]] TaskFrame& frame() const { return *m_frame; }

protected:
    explicit AnyTask(TaskFrame& frame)
        : m_frame(&frame)
    {
    }

private:
    TaskFrame* m_frame;
};

/// Gives away the result of a Task<T> that has ended, or throws what it threw.
template <typename T>
T takeResult(TaskFrame& frame)
{
    if (frame.error)
        std::rethrow_exception(frame.error);
    if constexpr (!std::is_void_v<T>)
        return std::move(*static_cast<TaskResult<T>&>(frame).value);
}

template <typename T>
Outcome<T> takeOutcome(TaskFrame& frame)
{
    if (frame.error)
        return Outcome<T>(std::exchange(frame.error, nullptr));
    if constexpr (std::is_void_v<T>)
        return Outcome<T>(std::monostate());
    else
        return Outcome<T>(takeResult<T>(frame));
}

/// Runs a task as a call from the awaiting one, and yields what `Take` makes of its frame.
template <auto Take>
struct TaskCall {
    TaskFrame* callee;

    TaskCall awaitFrom(TaskFrame& caller) const
    {
        callee->caller = &caller;
        return *this;
    }
    static bool await_ready() noexcept { return false; }
    [[nodiscard]] std::coroutine_handle<> await_suspend(std::coroutine_handle<>) const noexcept
    {
        return callee->handle;
    }
    auto await_resume() const { return Take(*callee); }
};

template <typename T = void>
class [[nodiscard("A Task does nothing until it is awaited or given to an executor")]] Task : public AnyTask {
public:
    using Result = T;

    struct Promise : TaskResult<T> {
        Task get_return_object()
        {
            this->handle = std::coroutine_handle<Promise>::from_promise(*this);
            return Task(*this);
        }
    };
    using promise_type = Promise;

    /// Awaiting this in place of the task never throws. C++ allows no co_await in a catch block, so this is how a task
    /// waits for something after an error.
    [[nodiscard]] TaskCall<takeOutcome<T>> outcome() const { return {&frame()}; }

    auto awaitFrom(TaskFrame& caller) const { return TaskCall<takeResult<T>>{&frame()}.awaitFrom(caller); }

private:
    using AnyTask::AnyTask;
};

/// A plain function as a task. The function is moved into the task, so a lambda may capture.
template <typename Function>
Task<std::invoke_result_t<Function&>> taskOf(Function function)
{
    co_return function();
}

/// For a call whose result nobody needs.
template <typename T>
Task<> withoutResult(Task<T> task)
{
    co_await task;
}

} // namespace diwan
