// Decides who may restore a book. The chain cannot, since it needs the book open.
#pragma once

#include "services/access/operator_records.h"
#include "services/backups/book_copy.h"
#include "services/backups/restore.h"

namespace diwan {

/// None for a book that is missing, or too damaged to tell. It changes nothing.
QList<Operator> operatorsOfBookAt(const BookLocation& book);

/// Gives the administrator's name, or throws a denial. The operators are those of the book that is to be replaced,
/// where a denial is audited and counted. Only if that cannot be read are they the backup's. Hold a file's lock.
QString admitToRestore(const Claimant& claimant, const BookLocation& book, BookCopy& backup, const Clock& clock);

} // namespace diwan
