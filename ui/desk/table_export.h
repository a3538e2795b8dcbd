// Saves any table of the window to a file: all its rows, as they are filtered and sorted.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/table_panel.h"

namespace diwan {

class TableExport {
    Q_DECLARE_TR_FUNCTIONS(diwan::TableExport)

public:
    /// The form stays open until the file is saved, so that the table's filters cannot change meanwhile.
    static void ask(const Desk& desk, TablePanel& table);
};

} // namespace diwan
