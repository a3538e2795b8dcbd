// Passwords and codes, which come from the environment or the terminal, and never from an argument.
#pragma once

#include <QString>

namespace diwan {

/// Empty if the variable is not set and there is no terminal to ask.
QString askForSecret(const char* variable, const QString& prompt);
/// From DIWAN_NEW_PASSWORD, or typed twice. Refuses if there is none.
QString askForNewPassword(const QString& prompt);

} // namespace diwan
