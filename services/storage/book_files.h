// The files that make up a book, which nothing that an operator reads or saves may be.
#pragma once

#include <QSaveFile>
#include <QString>

namespace diwan {

/// In the folder of keys, beside the checkpoints.
inline constexpr QLatin1String signingKeyName("signing.key");

/// By whatever name or link. A file that does not exist is the same as no other.
bool isSameFile(const QString& one, const QString& other);

/// The book, its flight recorder, a sandbox's gateway, or a file that SQLite or Diwan keeps beside one of them.
bool isFileOfBook(const QString& path, const QString& bookPath);
/// Those of any other book too, the signing key and its checkpoints, and the names that their files would have. It may
/// read the start of a file.
bool isFileOfAnyBook(const QString& path, const QString& openBook);
/// For a new database. Refuses a name that is taken, or that the files of another would have.
void requireFreeBookName(const QString& path, const QString& openBook);

/// A file that is replaced whole or not at all, unless it belongs to a book. It is untouched until commit(). Blocks.
class SavedFile {
public:
    SavedFile(const QString& path, const QString& openBook);
    /// For what is written a piece at a time. A write that fails is reported by commit().
    [[nodiscard]] QIODevice& device() { return m_file; }
    void commit(const QByteArray& bytes = {});

private:
    void refuseUnless(bool isWritten) const;

    QSaveFile m_file;
};

void saveFile(const QString& path, const QByteArray& bytes, const QString& openBook);

} // namespace diwan
