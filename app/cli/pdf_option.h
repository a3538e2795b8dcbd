// --pdf, for a command whose result can also be printed.
#pragma once

#include "app/cli/invocation.h"
#include "services/documents/document.h"

namespace diwan {

Parameter pdfOption();
/// If --pdf was given. With no book, it has no letterhead.
void saveIfAsked(Invocation& call, const std::function<Document()>& document);

} // namespace diwan
