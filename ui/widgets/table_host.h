// The widget around the pages. Any table within it offers to be saved, and any chart to show its numbers as a table.
#pragma once

namespace diwan {

class Caller;
class TablePanel;

class TableHost {
public:
    virtual ~TableHost() = default;

    virtual void offerToSave(TablePanel& table) = 0;
    [[nodiscard]] virtual Caller& caller() = 0;
};

} // namespace diwan
