#include "app/cli/secret_input.h"

#include "app/assembly/server_password.h"
#include "app/terminal/terminal.h"
#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/secrets/keychain.h"
#include "services/storage/postgres/postgres_errors.h"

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

QString askForServerPassword(const BookLocation& location)
{
    const bool hasTerminal = hideTyping(false);
    return hasTerminal ? readSecretLine(Text::tr("Password for %1: ").arg(location.text())) : QString();
}

BookLocation unlockedAtTerminal(const BookLocation& location)
{
    Keychain keychain;
    try {
        return unlocked(location, keychain, [&location] { return askForServerPassword(location); });
    } catch (const Error& error) {
        if (error.code() != serverPasswordCode)
            throw;
        throw Error::failed(error.code(), error.summary() + u' '
                                              + Text::tr("Give it at the terminal, in PGPASSWORD or ~/.pgpass, or keep "
                                                         "it in the keychain with: diwan-cli book password"));
    }
}

} // namespace diwan
