// Qt gives the C library the operator's locale, in which printf may write 19,99.
#pragma once

#include <functional>

namespace diwan {

/// Runs a C library's code with a decimal point, and leaves other threads as they are.
void withDecimalPoint(const std::function<void()>& work);

} // namespace diwan
