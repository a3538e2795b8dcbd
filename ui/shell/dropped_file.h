// A file that was dropped on the window goes to the import of its kind. If its headers leave a doubt, the operator is
// asked.
#pragma once

#include "services/imports/import_type.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class DroppedFile {
    Q_DECLARE_TR_FUNCTIONS(diwan::DroppedFile)

public:
    /// `inView` tells of a file that cannot be imported.
    static void import(const Desk& desk, ConsolePage& inView, const QString& file);

private:
    static void open(const Desk& desk, ImportType type, const QString& file);
    static void ask(const Desk& desk, ConsolePage& inView, const QString& file, const QList<ImportType>& types);
};

} // namespace diwan
