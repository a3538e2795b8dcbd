// A second way to a result, for a call that gave no answer.
#pragma once

#include "models/errors/error.h"
#include "services/policies/call_ending.h"

#include <functional>

namespace diwan {

/// A refusal and a denial are answers, and a cancelled caller wants none, so these pass the fallback by.
template <typename T>
Task<T> withFallback(Task<T> call, std::function<Task<T>(Error)> fallback)
{
    const std::exception_ptr error = co_await endOf(call.frame());
    if (isUnanswered(error))
        co_return co_await fallback(Error::from(error));
    co_return takeResult<T>(call.frame());
}

} // namespace diwan
