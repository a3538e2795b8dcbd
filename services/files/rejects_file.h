// Saves the bad rows of an import as CSV, each with its cause, for the operator to mend and import again.
#pragma once

#include "services/files/read_options.h"
#include "services/files/record.h"

#include <QSaveFile>

namespace diwan {

class RejectsFile {
public:
    /// Refuses a path that cannot be written, or holds anything but earlier rejects. It is untouched until commit().
    RejectsFile(const QString& path, const FileLayout& layout);

    void add(const Record& record, const QString& cause);
    void commit();

private:
    QSaveFile m_file;
    FileLayout m_layout;
    qsizetype m_earlierColumns;
};

} // namespace diwan
