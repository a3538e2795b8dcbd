// The one reading path of every import: bytes → text or sheet → table → mapped, typed records. It streams, and blocks
// on the disk, so it is used on an executor, by one task at a time.
#pragma once

#include "services/files/read_options.h"
#include "services/files/record.h"

#include <memory>
#include <stop_token>
#include <vector>

namespace diwan {

class RecordFile {
public:
    /// Reads the file through once to settle its layout. Throws a refusal that names the cause if it is not a table,
    /// passes a limit, lacks a required column or allows two readings, and also once `stop` is requested.
    RecordFile(const QString& path, const QList<Field>& fields, const ReadOptions& options,
               const std::stop_token& stop = {});
    ~RecordFile();
    Q_DISABLE_COPY_MOVE(RecordFile)

    /// Only the headers, even of a file that lacks a required column.
    static FileColumns findColumns(const QString& path, const QList<Field>& fields, const ReadOptions& options,
                                   const std::stop_token& stop = {});

    /// How well the file's headers fit each list of fields; 0 where one that is required has no column. It gives none
    /// for a file in a bank's own format.
    static std::optional<QList<int>> fitOf(const QString& path, const QList<QList<Field>>& kinds,
                                           const std::stop_token& stop = {});

    [[nodiscard]] const FileLayout& layout() const;

    /// Up to `count` more records; none at the end. Refuses a file that has changed since it was opened.
    std::vector<Record> next(size_t count);
    void rewind();

private:
    struct Reader;
    std::unique_ptr<Reader> m_reader;
};

} // namespace diwan
