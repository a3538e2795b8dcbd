// A book on the simulated gateway, whose records outlive a restore.
#pragma once

#include "services/backups/backup_service.h"
#include "services/schedules/schedule_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class BackupTest : public BookTest {
protected:
    BackupTest()
    {
        outside.reset();
        reopen();
    }

    Receipt give(const QString& amount, const QString& method = "cash")
    {
        return run(services().donations.give({.donor = {"Amina"}, .amount = amount, .method = method}));
    }

    QString backUp(const QString& file = {}) { return run(services().backups.backUp(file)).file; }
    BackupListing listing() { return run(services().backups.list()); }
    Restoration restoration() { return listing().restoration.value_or(Restoration()); }
    /// Gives its problem.
    QString runSchedule(const QString& name) { return run(services().schedules.run(name)).first().problem; }

    void restore(const QString& backup)
    {
        institution.reset();
        Institution::restoreBook(path, backup, {}, clock);
        reopen();
    }

    Error refusalToRestore(const QString& backup, const QString& operatorName = {})
    {
        return errorOf([&] { Institution::restoreBook(path, backup, {operatorName}, clock); });
    }

    static QByteArray bytesOf(const QString& name)
    {
        QFile file(name);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static bool isPrivate(const QString& name)
    {
        return QFileInfo::exists(name) && (QFile::permissions(name).toInt() & 0x77) == 0;
    }
};

} // namespace diwan
