// A stack as lines of text.
#pragma once

#include "services/monitoring/dumps/stack_capture.h"

namespace diwan {

enum class LibraryCalls {
    Shown,
    Folded, ///< A run of calls inside Qt or the system becomes one line, which names the outermost.
};

/// A call that repeats itself is always given once, with its count.
QString stackText(const QList<StackFrame>& stack, LibraryCalls libraryCalls);

/// Whether the two pass through the same lines.
bool isSameStack(const QList<StackFrame>& one, const QList<StackFrame>& other);

} // namespace diwan
