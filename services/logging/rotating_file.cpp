#include "services/logging/rotating_file.h"

#include <QDir>
#include <QLockFile>

namespace diwan {

namespace {

QString logPath(const LogOptions& options, int age)
{
    return options.folder + (age == 0 ? QString("/diwan.log") : QString("/diwan.%1.log").arg(age));
}

bool hasRoomFor(qint64 bytes, qint64 size, const LogOptions& options)
{
    return size == 0 || size + bytes <= qint64{options.fileSizeKb} * 1'024;
}

void rotateToMakeRoomFor(qint64 bytes, const LogOptions& options)
{
    const auto isFull = [&] { return !hasRoomFor(bytes, QFileInfo(logPath(options, 0)).size(), options); };
    if (!isFull())
        return;
    // Asked again under the lock, since another process may have rotated meanwhile.
    QLockFile lock(options.folder + "/diwan.log.lock");
    if (!lock.tryLock(1'000) || !isFull())
        return;
    for (int age = options.files - 1; QFile::remove(logPath(options, age)); ++age) {}
    for (int age = options.files - 1; age > 0; --age)
        QFile::rename(logPath(options, age - 1), logPath(options, age));
}

} // namespace

QString appendToRotatingFile(const LogOptions& options, const QByteArrayList& lines)
{
    QDir().mkpath(options.folder);
    for (auto line = lines.begin(); line != lines.end();) {
        rotateToMakeRoomFor(line->size(), options);
        QFile file(logPath(options, 0));
        if (!file.open(QIODevice::Append | QIODevice::Unbuffered, QFile::ReadOwner | QFile::WriteOwner))
            return file.errorString();
        // One write of whole lines, so that another process's never fall inside one.
        const qint64 size = file.size();
        QByteArray block = *line++;
        while (line != lines.end() && hasRoomFor(line->size(), size + block.size(), options))
            block += *line++;
        if (file.write(block) != block.size())
            return file.errorString();
    }
    return {};
}

} // namespace diwan
