#include "services/files/shared_texts.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

namespace diwan {

namespace {

constexpr qsizetype mostTextBytesInMemory = qsizetype{4} << 20;

[[noreturn]] void failOnTemporaryFile(const QFile& file)
{
    throw Error::failed(
        "temporary-file",
        Text::tr("The workbook's texts could not be kept in a temporary file: %1").arg(file.errorString()));
}

} // namespace

void SharedTexts::append(const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    const qint64 end = qint64{m_ends.back()} + bytes.size();
    if (std::ssize(m_ends) > FileLimits::sharedTexts || end > FileLimits::bytes)
        FileLimits::refuseSharedTexts();
    m_ends.push_back(quint32(end));
    if (end <= mostTextBytesInMemory)
        m_first += bytes;
    else if ((!m_rest.isOpen() && !m_rest.open()) || m_rest.write(bytes) != bytes.size())
        failOnTemporaryFile(m_rest);
}

std::optional<QString> SharedTexts::at(qint64 index) const
{
    if (index < 0 || index + 1 >= std::ssize(m_ends))
        return std::nullopt;
    const qint64 start = m_ends[index];
    const qint64 size = m_ends[index + 1] - start;
    if (start + size <= m_first.size())
        return QString::fromUtf8(m_first.constData() + start, size);
    const QByteArray bytes = m_rest.seek(start - m_first.size()) ? m_rest.read(size) : QByteArray();
    if (bytes.size() != size)
        failOnTemporaryFile(m_rest);
    return QString::fromUtf8(bytes.constData(), size);
}

} // namespace diwan
