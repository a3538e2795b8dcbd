// Passwords and codes, which come from the environment or the terminal, and never from an argument.
#pragma once

#include "services/storage/book_location.h"

namespace diwan {

/// Empty if the variable is not set and there is no terminal to ask.
QString askForSecret(const char* variable, const QString& prompt);
/// From DIWAN_NEW_PASSWORD, or typed twice. Refuses if there is none.
QString askForNewPassword(const QString& prompt);
/// With its server's password, for which the terminal is asked last.
BookLocation unlockedAtTerminal(const BookLocation& location);
QString askForServerPassword(const BookLocation& location); ///< Empty if there is no terminal.

} // namespace diwan
