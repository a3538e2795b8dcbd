// Finds the password of a shared book's server. These block.
#pragma once

#include "services/storage/book_location.h"

#include <functional>

namespace diwan {

class SecretStore;

/// The location with a password that the server accepts. It tries the one that it has or else libpq's usual places,
/// then the keychain, then `ask`, which may give nothing. A file is given back as it is.
BookLocation unlocked(const BookLocation& location, SecretStore& keychain, const std::function<QString()>& ask = {});

/// Keeps the location's password in the keychain, or with none removes it.
void rememberPassword(const BookLocation& location, SecretStore& keychain);

} // namespace diwan
