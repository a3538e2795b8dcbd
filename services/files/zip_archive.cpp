#include "services/files/zip_archive.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

#include <QFile>

#include <zip.h>

namespace diwan {

namespace {

[[noreturn]] void refuseArchive(const QString& cause)
{
    throw Error::refused("damaged-file", Text::tr("The workbook is damaged or cut short: %1").arg(cause));
}

} // namespace

ZipArchive::ZipArchive(const QString& path)
    : m_archive(nullptr, zip_discard)
{
    int code = 0;
    m_archive.reset(zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, &code));
    if (!m_archive) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        const QString cause = QString::fromUtf8(zip_error_strerror(&error));
        zip_error_fini(&error);
        refuseArchive(cause);
    }
    quint64 room = FileLimits::bytes;
    for (zip_int64_t index = zip_get_num_entries(m_archive.get(), 0); index-- > 0;) {
        zip_stat_t part;
        if (zip_stat_index(m_archive.get(), index, 0, &part) != 0 || part.size > room)
            FileLimits::refuseUnpackedBytes();
        room -= part.size;
    }
}

bool ZipArchive::has(const QString& part) const
{
    return zip_name_locate(m_archive.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

XmlReader::ReadBlock ZipArchive::open(const QString& part) const
{
    const QByteArray name = part.toUtf8();
    zip_stat_t stated;
    zip_file_t* const opened = zip_stat(m_archive.get(), name.constData(), ZIP_FL_NOCASE, &stated) == 0
                                   ? zip_fopen_index(m_archive.get(), stated.index, 0)
                                   : nullptr;
    if (opened == nullptr)
        refuseArchive(Text::tr("%1: %2").arg(part.left(80), QString::fromUtf8(zip_strerror(m_archive.get()))));

    return [file = std::shared_ptr<zip_file_t>(opened, zip_fclose), left = qint64(stated.size)]() mutable {
        QByteArray block(65'536, Qt::Uninitialized);
        const zip_int64_t count = zip_fread(file.get(), block.data(), block.size());
        if (count < 0)
            refuseArchive(QString::fromUtf8(zip_file_strerror(file.get())));
        // The limit was checked against what the archive says of itself.
        left -= count;
        if (left < 0)
            refuseArchive(Text::tr("a part is larger than it says, and may pass the limit of 2 GiB unpacked."));
        block.truncate(count);
        return block;
    };
}

} // namespace diwan
