#include "services/files/file_blocks.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

#include <QFileInfo>

#include <sodium.h>

namespace diwan {

namespace {

constexpr qint64 blockBytes = 262'144;

[[noreturn]] void refuseChangedFile()
{
    throw Error::refused("file-changed",
                         Text::tr("The file changed while it was being read. Finish saving it, then import it again."));
}

} // namespace

FileBlocks::FileBlocks(const QString& path, std::stop_token stop)
    : m_file(path)
    , m_path(QFileInfo(path).filesystemAbsoluteFilePath())
    , m_stop(std::move(stop))
{
    if (sodium_init() < 0)
        throw Error::failed("hashing", Text::tr("The hashing library could not start."));
    const QFileInfo info(path);
    if (!info.exists())
        refuseUnreadable(Text::tr("There is no such file."));
    if (info.isDir())
        refuseUnreadable(Text::tr("It is a folder."));
    // Checked before opening, because opening a pipe can block.
    if (!info.isFile())
        refuseUnreadable(Text::tr("It is a pipe or a device, which cannot be read twice. Save it as a file first."));
    if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        refuseUnreadable(m_file.errorString());
    m_size = m_file.size();
    if (m_size > FileLimits::bytes)
        FileLimits::refuseBytes();
    std::error_code unknownTime;
    m_modified = std::filesystem::last_write_time(m_path, unknownTime);
}

void FileBlocks::throwIfStopped() const
{
    if (m_stop.stop_requested())
        throw Error::refused("stopped", Text::tr("Reading the file was stopped."));
}

QByteArray FileBlocks::next()
{
    throwIfStopped();
    const qint64 offset = static_cast<qint64>(m_block) * blockBytes;
    if (offset >= m_size)
        return {};

    QByteArray block(std::min(blockBytes, m_size - offset), Qt::Uninitialized);
    const qint64 read = m_file.seek(offset) ? m_file.read(block.data(), block.size()) : -1;
    if (read < 0)
        refuseUnreadable(m_file.errorString());
    if (read != block.size())
        refuseChangedFile();

    // The size and the time can both survive an edit, so the contents are compared too.
    static constexpr std::array<unsigned char, crypto_shorthash_KEYBYTES> key{};
    static_assert(sizeof(Digest) == crypto_shorthash_BYTES);
    Digest digest{};
    crypto_shorthash(digest.data(), reinterpret_cast<const unsigned char*>(block.constData()), block.size(),
                     key.data());
    if (m_block == m_digests.size())
        m_digests.push_back(digest);
    if (m_digests[m_block++] != digest)
        refuseChangedFile();
    return block;
}

void FileBlocks::requireUnchanged() const
{
    std::error_code gone;
    if (std::filesystem::file_size(m_path, gone) != static_cast<std::uintmax_t>(m_size)
        || std::filesystem::last_write_time(m_path, gone) != m_modified)
        refuseChangedFile();
}

void FileBlocks::refuseUnreadable(const QString& reason) const
{
    throw Error::refused("unreadable-file", Text::tr("Cannot read %1: %2").arg(m_file.fileName(), reason));
}

} // namespace diwan
