// Copies a database from either engine to either. It blocks.
#pragma once

#include "services/storage/book_location.h"
#include "services/storage/connection.h"

namespace diwan {

/// One snapshot, into a database that it makes. That appears whole and verified, or not at all.
void copyDatabase(const BookLocation& from, const BookLocation& to, const Schema& schema);

/// Every row of the schema's tables, into a database that has just been made with that schema. It then reads them back,
/// and fails unless each table is the same. Both connections must be in a transaction.
void copyTables(Connection& from, Connection& to, const Schema& schema);

} // namespace diwan
