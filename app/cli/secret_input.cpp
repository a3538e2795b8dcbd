#include "app/cli/secret_input.h"

#include "app/terminal/terminal.h"
#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

QString askForSecret(const char* variable, const QString& prompt)
{
    if (qEnvironmentVariableIsSet(variable))
        return qEnvironmentVariable(variable);
    const bool hasTerminal = hideTyping(false);
    return hasTerminal ? readSecretLine(prompt) : QString();
}

QString askForNewPassword(const QString& prompt)
{
    constexpr const char* variable = "DIWAN_NEW_PASSWORD";
    QString password = askForSecret(variable, prompt);
    if (password.isEmpty())
        throw Error::refused("no-password",
                             Text::tr("Give the new password at the terminal, or in DIWAN_NEW_PASSWORD."));
    if (askForSecret(variable, Text::tr("Once more: ")) != password)
        throw Error::refused("no-password", Text::tr("The two passwords differ, and nothing was changed."));
    return password;
}

} // namespace diwan
