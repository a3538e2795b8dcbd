// A widget that can save a table to a file. Any table within it offers that.
#pragma once

namespace diwan {

class TablePanel;

class TableSaver {
public:
    virtual ~TableSaver() = default;
    virtual void offerToSave(TablePanel& table) = 0;
};

} // namespace diwan
