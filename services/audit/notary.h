// Keeps a book's checkpoints, and the key that signs them, in a folder outside the book that only its owner can read.
// They belong to the book's path, so whatever is put in its place is held to them. It blocks, and processes can share
// it.
#pragma once

#include "services/audit/checkpoint.h"
#include "services/storage/book_files.h"

#include <QDateTime>

namespace diwan {

class Reader;

class Notary {
public:
    Notary(QString folder, const QString& bookPath);

    /// Read them before the book, or another process may meanwhile sign what the snapshot does not have.
    [[nodiscard]] QList<Checkpoint> checkpoints() const;

    /// Signs the log's last entry, unless that is done, and gives all the checkpoints. It refuses to if the book
    /// contradicts the last one. `reader` must not have read anything yet.
    QList<Checkpoint> sign(const Reader& reader, const QDateTime& now) const;

    /// Holds a copy of a book to the checkpoints of its original, in place of any that its own name had.
    void inherit(const QList<Checkpoint>& points, const QDateTime& now) const;
    void requireUsableKey() const; ///< If there is one yet.

    /// For a book that rightly takes the place of another. It gives the file in which the old ones are kept, if any.
    QString setAside(const QDateTime& now) const;

private:
    [[nodiscard]] QString keyFile() const { return m_folder + u'/' + signingKeyName; }
    [[nodiscard]] QByteArray seed() const;

    QString m_folder;
    QString m_file;
};

} // namespace diwan
