// Backs up the open book while work goes on, by hand and on a schedule. Thread-safe.
#pragma once

#include "services/backups/backup_folder.h"
#include "services/backups/catch_up.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct BackupsChanged {};

struct BackupListing {
    QString folder;
    QList<Backup> backups; ///< This book's, the newest first.
    std::optional<Restoration> restoration;
};

class BackupService {
public:
    struct Options {
        QString parentFolder; ///< Empty for the book's own.
        int kept = 0; ///< Scheduled backups. With 0 none is made.
    };

    BackupService(Runtime& runtime, OperationChain& chain, Book& book, const CatchUp& catchUp);

    void configure(const Options& options);

    /// To a file that does not exist yet, or with no name to the book's folder of backups. Diwan never deletes it.
    Task<Backup> backUp(QString file);
    Task<> backUpOnSchedule();
    Task<BackupListing> list();

private:
    [[nodiscard]] Options options() const;
    [[nodiscard]] QString folder() const;
    [[nodiscard]] QString placeFor(const QString& named) const;
    Task<Backup> make(QString named, bool isScheduled);
    Task<BackupListing> readListing();

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    const CatchUp& m_catchUp;
    mutable std::mutex m_mutex;
    Options m_options;
};

} // namespace diwan
