#include "tests/faults/faulty_disk.h"

namespace diwan {

/// It lies after the real VFS's own file, whose other methods can then be called as they are.
struct FaultyDisk::File {
    sqlite3_io_methods methods;
    const sqlite3_io_methods* real;
    FaultyDisk* disk;
    const char* name; ///< Null for a temporary file.
    bool isSpared;

    static const File& of(sqlite3_file* file) { return *reinterpret_cast<const File*>(file->pMethods); }
};

FaultyDisk::FaultyDisk()
    : m_real(sqlite3_vfs_find(nullptr))
    , m_vfs(*m_real)
{
    m_vfs.zName = "faulty";
    m_vfs.szOsFile += sizeof(File);
    m_vfs.pAppData = this;
    m_vfs.xOpen = open;
    m_vfs.xDelete = remove;
    sqlite3_vfs_register(&m_vfs, 1);
}

FaultyDisk::~FaultyDisk()
{
    sqlite3_vfs_unregister(&m_vfs);
    sqlite3_vfs_register(m_real, 1);
}

void FaultyDisk::arm(DiskFault fault, DiskOperation operation, int number)
{
    const std::scoped_lock lock(m_mutex);
    m_fault = fault;
    m_operation = operation;
    m_countdown = number;
    m_hasStruck = false;
}

void FaultyDisk::strikeNow()
{
    const std::scoped_lock lock(m_mutex);
    m_hasStruck = true;
}

bool FaultyDisk::hasStruck() const
{
    const std::scoped_lock lock(m_mutex);
    return m_hasStruck;
}

void FaultyDisk::mend(QRandomGenerator& random)
{
    const std::scoped_lock lock(m_mutex);
    const bool losesAll = random.bounded(2) == 0;
    for (auto& [name, unsynced] : m_unsynced) {
        for (auto write = unsynced.writes.rbegin(); write != unsynced.writes.rend(); ++write) {
            if ((losesAll || random.bounded(2) == 0) && unsynced.file.seek(write->offset))
                unsynced.file.write(write->bytes);
        }
    }
    m_unsynced.clear();
    m_fault.reset();
}

bool FaultyDisk::fails(const File& file, DiskOperation operation)
{
    if (file.isSpared || !m_fault)
        return false;
    if (m_hasStruck)
        return m_fault == DiskFault::Full ? operation == DiskOperation::Write : m_fault != DiskFault::PassingError;
    m_hasStruck = operation == m_operation && --m_countdown == 0;
    return m_hasStruck;
}

void FaultyDisk::keepOverwritten(const char* name, qint64 offset, int size)
{
    Unsynced& unsynced = m_unsynced[name];
    if (!unsynced.file.isOpen()) {
        unsynced.file.setFileName(QFile::decodeName(name));
        if (!unsynced.file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
            qFatal("%s cannot be opened", name);
    }
    unsynced.file.seek(offset);
    unsynced.writes.push_back({offset, unsynced.file.read(size).leftJustified(size, '\0')});
}

int FaultyDisk::open(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* flagsUsed)
{
    sqlite3_vfs* real = of(vfs).m_real;
    const int result = real->xOpen(real, name, file, flags, flagsUsed);
    if (!file->pMethods)
        return result;
    const QByteArray text(name);
    auto* ours = new (reinterpret_cast<char*>(file) + real->szOsFile)
        File{*file->pMethods, file->pMethods, &of(vfs), name, text.contains("-gateway") || text.contains("-recorder")};
    ours->methods.xWrite = write;
    ours->methods.xTruncate = truncate;
    ours->methods.xSync = sync;
    file->pMethods = &ours->methods;
    return result;
}

int FaultyDisk::remove(sqlite3_vfs* vfs, const char* name, int)
{
    FaultyDisk& disk = of(vfs);
    const std::scoped_lock lock(disk.m_mutex);
    if (disk.m_fault == DiskFault::PowerCut && disk.m_hasStruck)
        return SQLITE_IOERR_DELETE;
    disk.m_unsynced.erase(name);
    return disk.m_real->xDelete(disk.m_real, name, 0);
}

int FaultyDisk::write(sqlite3_file* file, const void* bytes, int size, sqlite3_int64 offset)
{
    const File& ours = File::of(file);
    FaultyDisk& disk = *ours.disk;
    const std::scoped_lock lock(disk.m_mutex);
    if (disk.fails(ours, DiskOperation::Write))
        return disk.m_fault == DiskFault::Full ? SQLITE_FULL : SQLITE_IOERR_WRITE;
    if (disk.m_fault == DiskFault::PowerCut && ours.name && !ours.isSpared)
        disk.keepOverwritten(ours.name, offset, size);
    return ours.real->xWrite(file, bytes, size, offset);
}

int FaultyDisk::truncate(sqlite3_file* file, sqlite3_int64 size)
{
    const File& ours = File::of(file);
    const std::scoped_lock lock(ours.disk->m_mutex);
    return ours.disk->fails(ours, DiskOperation::Write) ? SQLITE_IOERR_TRUNCATE : ours.real->xTruncate(file, size);
}

// The real disk is not synced, since what survives is decided here.
int FaultyDisk::sync(sqlite3_file* file, int)
{
    const File& ours = File::of(file);
    FaultyDisk& disk = *ours.disk;
    const std::scoped_lock lock(disk.m_mutex);
    if (disk.fails(ours, DiskOperation::Sync))
        return SQLITE_IOERR_FSYNC;
    if (const auto unsynced = disk.m_unsynced.find(ours.name ? ours.name : ""); unsynced != disk.m_unsynced.end())
        unsynced->second.writes.clear();
    return SQLITE_OK;
}

} // namespace diwan
