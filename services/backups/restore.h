// Puts a backup in the place of a book that is closed, damaged or missing.
#pragma once

#include "services/storage/book_location.h"

#include <QString>

#include <functional>

namespace diwan {

class Clock;
class Error;

/// Who asks for a restore. An empty name is that of the book's only operator.
struct Claimant {
    QString name;
    std::function<QString()> password; ///< Asked for only if the book has passwords, and perhaps twice.
};

/// Nothing is touched until the backup is verified, and what was there is kept in a file. The restored book
/// then owes the gateway a question: see CatchUp. It blocks, in a task.
void restoreBackup(const QString& backup, const BookLocation& book, const Claimant& claimant, const Clock& clock);

/// Whether the error in opening a book is one that a restore would mend.
bool callsForRestore(const Error& error);
/// Such an error, with the newest backup in the folder and how to restore it. It blocks.
Error withWayToBackup(const Error& error, const QString& folder);

} // namespace diwan
