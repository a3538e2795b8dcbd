#include "app/assembly/server_password.h"

#include "services/secrets/keychain.h"
#include "services/storage/book.h"
#include "services/storage/postgres/postgres_errors.h"

namespace diwan {

namespace {

// The whole address, so that a password never goes to another server, or with less care for TLS.
QString keychainNameOf(const BookLocation& location)
{
    return BookLocation::onServer(location.keywords()).text();
}

std::optional<Error> whyLockedOut(const BookLocation& location)
{
    try {
        Store::visit(location, bookSchema(), Connection::Access::Read);
        return std::nullopt;
    } catch (const Error& error) {
        if (error.code() != serverPasswordCode)
            throw;
        return error;
    }
}

} // namespace

BookLocation unlocked(const BookLocation& location, SecretStore& keychain, const std::function<QString()>& ask)
{
    std::optional<Error> refusal = location.isShared() ? whyLockedOut(location) : std::nullopt;
    if (!refusal)
        return location;
    const std::function<QString()> fromKeychain = [&] { return readSecret(keychain, keychainNameOf(location)); };
    for (const auto& source : {fromKeychain, ask}) {
        const QString password = source && location.password().isEmpty() ? source() : QString();
        if (password.isEmpty())
            continue;
        refusal = whyLockedOut(location.withPassword(password));
        if (!refusal)
            return location.withPassword(password);
    }
    throw Error(*refusal);
}

void rememberPassword(const BookLocation& location, SecretStore& keychain)
{
    storeSecret(keychain, keychainNameOf(location), location.password());
}

} // namespace diwan
