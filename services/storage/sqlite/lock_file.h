// Numbered locks between processes, which the system frees when their holder dies. Two LockFile objects exclude each
// other even within one process. Thread-safe.
#pragma once

#include <QString>

#include <memory>

namespace diwan {

class LockFile {
public:
    explicit LockFile(const QString& path);
    ~LockFile();
    Q_DISABLE_COPY_MOVE(LockFile)

    [[nodiscard]] bool tryLock(qint64 slot);
    void unlock(qint64 slot);
    [[nodiscard]] bool isHeldElsewhere(qint64 slot) const;

private:
    struct System;
    std::unique_ptr<System> m_system;
};

} // namespace diwan
