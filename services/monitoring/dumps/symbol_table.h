// Turns addresses into functions, files and lines, through libdw, from local files alone. Linux only.
#pragma once

#include "services/monitoring/dumps/stack_capture.h"

#include <map>
#include <memory>
#include <vector>

#include <elfutils/libdwfl.h>

namespace diwan {

class SymbolTable {
public:
    SymbolTable(); ///< Of this process.
    explicit SymbolTable(const QString& path); ///< Of one program or library on the disk.

    /// More than one frame where calls were inlined, the innermost first.
    QList<StackFrame> framesAt(quint64 address);
    QList<StackFrame> framesAtOffset(quint64 offset) { return framesAt(m_fileStart + offset); }

private:
    struct Symbol {
        quint64 start = 0;
        quint64 size = 0;
        const char* name = nullptr;
    };

    const char* functionAt(Dwfl_Module* module, quint64 address);
    std::vector<Dwarf_Die> inlinedCallsAt(const Dwarf_Die& unit, quint64 address);

    std::unique_ptr<Dwfl, void (*)(Dwfl*)> m_session;
    quint64 m_fileStart = 0;
    std::map<Dwfl_Module*, std::vector<Symbol>> m_functions;
    std::map<const Dwarf_CU*, std::vector<Dwarf_Die>> m_entries; ///< Of the functions in each compilation unit.
};

} // namespace diwan
