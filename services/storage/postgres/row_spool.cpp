#include "services/storage/postgres/row_spool.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

void RowSpool::add(QVariantList row)
{
    constexpr size_t mostInMemory = 5'000;
    if (m_inMemory.size() < mostInMemory)
        return m_inMemory.push_back(std::move(row));
    if (!m_file) {
        m_file.emplace().open();
        m_stream.emplace(&*m_file);
        requireSound();
    }
    *m_stream << row;
    ++m_inFile;
    requireSound();
}

bool RowSpool::take(QVariantList& row)
{
    if (!m_inMemory.empty()) {
        row = std::move(m_inMemory.front());
        m_inMemory.pop_front();
        return true;
    }
    if (m_inFile == 0)
        return false;
    if (!std::exchange(m_isRewound, true))
        m_file->seek(0);
    *m_stream >> row;
    --m_inFile;
    requireSound();
    return true;
}

void RowSpool::requireSound() const
{
    if (m_file->error() != QFile::NoError || m_stream->status() != QDataStream::Ok) {
        throw Error::failed("disk",
                            Text::tr("A long read needs room in the temporary folder: %1.").arg(m_file->errorString()));
    }
}

} // namespace diwan
