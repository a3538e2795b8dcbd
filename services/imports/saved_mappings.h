// Ways of reading a file, kept by name for the next one from the same source.
#pragma once

#include "services/files/read_options.h"
#include "services/imports/import_type.h"
#include "services/storage/transaction.h"

namespace diwan {

struct SavedMapping {
    ImportType type = ImportType::Donations;
    QString name;
    QStringList headers; ///< Of the file that it was saved from.
    ReadOptions reading;

    /// Fills in what the operator has left open.
    void applyTo(ReadOptions& options) const;
};

QList<SavedMapping> savedMappings(const Reader& reader);
/// By its name, in any case. Refuses an unknown one.
SavedMapping requireMapping(const Reader& reader, ImportType type, const QString& name);
/// Keeps the columns and the date order that were settled, and the options that were given. It replaces one of that
/// name.
void saveMapping(Transaction& tx, ImportType type, const QString& name, const FileLayout& layout, ReadOptions given);
/// Refuses a new name once there are too many.
void requireRoomForMapping(const Reader& reader, ImportType type, const QString& name);
void forgetMapping(Transaction& tx, ImportType type, const QString& name);

} // namespace diwan
