// What a shell may offer for a half-typed command line, worked out from the same declarations that parse it.
#pragma once

#include "app/arguments/arguments.h"

namespace diwan {

/// `typed` is what follows the program's name, and ends with the word being typed, which may be empty. The answer has a
/// line for each offer, with its help after a tab; or the one line ":files", which leaves the offers to the shell.
QString completionsFor(const QStringList& typed, const QList<CommandSyntax>& syntax);

} // namespace diwan
