// How a call ended, as the policies judge it. They run a task of any type by its frame, where its result stays.
#pragma once

#include "services/runtime/task.h"

#include <functional>

namespace diwan {

inline constexpr QLatin1StringView breakerOpenCode("breaker-open"); ///< The call was not made.
inline constexpr QLatin1StringView timedOutCode("timed-out"); ///< It was made, and may have taken effect.

enum class CallEnding {
    Answered, ///< With a value, a refusal or a denial: the service works.
    Failed,
    Rejected, ///< An executor had no room, which says nothing about the service.
    Cancelled,
};

CallEnding callEndingOf(const std::exception_ptr& error);

/// Whether the call gave no answer, though its caller still wants one.
bool isUnanswered(const std::exception_ptr& error);

inline std::exception_ptr errorIn(TaskFrame& frame)
{
    return frame.error;
}

/// Awaiting this runs the frame's task, and gives its error if it has one.
inline TaskCall<errorIn> endOf(TaskFrame& frame)
{
    return {&frame};
}

/// Begins an attempt, and gives the frame of its task. Whoever made the function owns the task.
using AnyAttempt = std::function<TaskFrame&()>;

/// Throws what beginning the attempt throws, as well as what its task does.
Task<> makeAttempt(const AnyAttempt* attempt);

} // namespace diwan
