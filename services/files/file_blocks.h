// The bytes of a file, block by block. Every pass gets the same bytes as the first one, or a refusal.
#pragma once

#include <QFile>

#include <array>
#include <filesystem>
#include <stop_token>
#include <vector>

namespace diwan {

class FileBlocks {
public:
    /// Refuses what is not a readable, regular file within the size limit.
    FileBlocks(const QString& path, std::stop_token stop);

    QByteArray next(); ///< Empty at the end.
    void rewind() { m_block = 0; }
    void requireUnchanged() const;
    void throwIfStopped() const;
    [[nodiscard]] QString path() const { return m_file.fileName(); }
    void ignoreStop() { m_stop = {}; }

private:
    using Digest = std::array<unsigned char, 8>;

    [[noreturn]] void refuseUnreadable(const QString& reason) const;

    QFile m_file;
    std::filesystem::path m_path;
    std::stop_token m_stop;
    qint64 m_size = 0;
    std::filesystem::file_time_type m_modified;
    std::vector<Digest> m_digests;
    size_t m_block = 0;
};

} // namespace diwan
