// Keeps people's details out of traces. Spans hold no arguments, so only the words of errors and log lines could bring
// any in.
#pragma once

#include "models/parties/private_text.h"
#include "services/runtime/trace_data.h"

#include <exception>

namespace diwan {

/// A refusal's words may quote what was typed, so only its code is taken. No error's violations are.
SpanEnding endingForTrace(const std::exception_ptr& error);

TraceData withoutPrivateText(TraceData trace);

} // namespace diwan
