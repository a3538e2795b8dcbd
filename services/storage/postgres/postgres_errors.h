// What PostgreSQL and libpq say, as errors that an operator can act on.
#pragma once

#include "models/errors/error.h"
#include "services/storage/book_location.h"

class QSqlError;

namespace diwan {

/// The server wants a password, or another one.
inline constexpr QLatin1String serverPasswordCode("server-password");

/// It blocks to ask whether the server is there at all.
Error whyNotConnected(const BookLocation& location, const QSqlError& error);
Error whyStatementFailed(const QSqlError& error);
Error lostConnection();

} // namespace diwan
