// Turns addresses in this process into functions, files and lines, through libdw, from local files alone. Linux only.
#pragma once

#include "services/monitoring/dumps/stack_capture.h"

#include <QHash>

#include <memory>

struct Dwfl;

namespace diwan {

class SymbolTable {
public:
    SymbolTable();

    /// More than one frame where calls were inlined, the innermost first.
    QList<StackFrame> framesAt(quint64 address);

private:
    [[nodiscard]] QList<StackFrame> lookUp(quint64 address) const;

    std::unique_ptr<Dwfl, void (*)(Dwfl*)> m_session;
    QHash<quint64, QList<StackFrame>> m_known;
};

} // namespace diwan
