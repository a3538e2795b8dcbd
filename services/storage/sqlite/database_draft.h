// A SQLite file in the making, which only its owner can read. It takes its name whole, or is removed. It blocks.
#pragma once

#include <QTemporaryFile>

namespace diwan {

class Connection;

class DatabaseDraft {
public:
    /// An empty file in the target's folder, which must exist.
    explicit DatabaseDraft(const QString& target);

    [[nodiscard]] QString path() const { return m_file.fileName(); }

    /// Fills it with one snapshot of a database. That is a read, so it holds up no writer.
    void copyFrom(Connection& source);
    /// Never replaces a file. No connection to the draft may be open.
    void publish();

private:
    QString m_target;
    QTemporaryFile m_file;
};

/// Refuses a name that any file or link has.
void requireFreePath(const QString& path);

} // namespace diwan
