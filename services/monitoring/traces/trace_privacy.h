// Keeps people's details out of traces. Spans hold no arguments, so only the words of errors and log lines could bring
// any in.
#pragma once

#include "services/runtime/trace_data.h"

#include <exception>

namespace diwan {

/// A refusal's words may quote what was typed, so only its code is taken. No error's violations are.
SpanEnding endingForTrace(const std::exception_ptr& error);

/// The first line of the text, without e-mail addresses, phone and card numbers, or the passwords in addresses. An
/// outside service may quote those in its errors.
QString withoutPrivateText(const QString& text);
TraceData withoutPrivateText(TraceData trace);

} // namespace diwan
