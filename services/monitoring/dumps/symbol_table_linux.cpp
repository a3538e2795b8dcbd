#include "services/monitoring/dumps/symbol_table.h"

#include "services/monitoring/dumps/function_name.h"

#include <QDir>
#include <QFile>

#include <algorithm>

#include <cxxabi.h>
#include <dwarf.h>
#include <unistd.h>

namespace diwan {

namespace {

// dwfl_standard_find_debuginfo would ask a debuginfod server. The search by build id reads only the disk. The debug
// files of libraries are left alone, since unpacking them can take longer than all the rest of a dump.
int findProgramsDebugFile(Dwfl_Module* module, void** data, const char* name, Dwarf_Addr base, const char* file,
                          const char* link, GElf_Word checksum, char** found)
{
    const bool isLibrary = QString::fromUtf8(name).section(u'/', -1).contains(".so");
    return isLibrary ? -1 : dwfl_build_id_find_debuginfo(module, data, name, base, file, link, checksum, found);
}

// The symbols of a stripped program are under the prefix where it is installed, or else in the system's folder.
const Dwfl_Callbacks* localFilesOnly()
{
    static QByteArray folders =
        QFile::encodeName(QFileInfo(QFile::symLinkTarget("/proc/self/exe")).path()) + "/../lib/debug:/usr/lib/debug";
    static char* path = folders.data();
    static const Dwfl_Callbacks callbacks{
        .find_elf = dwfl_linux_proc_find_elf, .find_debuginfo = findProgramsDebugFile, .debuginfo_path = &path};
    return &callbacks;
}

QString readableName(const char* symbol)
{
    if (!symbol)
        return {};
    const QByteArray plain = QByteArray(symbol).split('@').first();
    const std::unique_ptr<char, void (*)(void*)> demangled(
        plain.startsWith("_Z") ? abi::__cxa_demangle(plain.constData(), nullptr, nullptr, nullptr) : nullptr,
        std::free);
    return shortFunctionName(QString::fromUtf8(demangled ? demangled.get() : plain.constData()));
}

/// The project's paths are compiled in as relative ones, to which libdw adds the folder where the compiler ran.
QString sourcePath(const char* path, const QString& buildFolder)
{
    const QString full = QString::fromUtf8(path);
    const bool isPrefixed = !buildFolder.isEmpty() && full.startsWith(buildFolder + u'/');
    return QDir::cleanPath(isPrefixed ? full.mid(buildFolder.size() + 1) : full);
}

void listFunctionEntries(Dwarf_Die scope, std::vector<Dwarf_Die>& functions)
{
    Dwarf_Die child;
    for (int end = dwarf_child(&scope, &child); end == 0; end = dwarf_siblingof(&child, &child)) {
        if (dwarf_tag(&child) == DW_TAG_namespace)
            listFunctionEntries(child, functions);
        else if (dwarf_hasattr(&child, DW_AT_low_pc) || dwarf_hasattr(&child, DW_AT_ranges))
            functions.push_back(child);
    }
}

/// The inlined calls under `scope` that hold the address, the innermost first.
std::vector<Dwarf_Die> inlinedCallsIn(Dwarf_Die scope, Dwarf_Addr address)
{
    Dwarf_Die child;
    for (int end = dwarf_child(&scope, &child); end == 0; end = dwarf_siblingof(&child, &child)) {
        if (dwarf_haspc(&child, address) != 1)
            continue;
        std::vector<Dwarf_Die> calls = inlinedCallsIn(child, address);
        if (dwarf_tag(&child) == DW_TAG_inlined_subroutine)
            calls.push_back(child);
        return calls;
    }
    return {};
}

Dwarf_Word numberOf(Dwarf_Die& die, unsigned name)
{
    Dwarf_Attribute attribute;
    Dwarf_Word number = 0;
    dwarf_formudata(dwarf_attr(&die, name, &attribute), &number);
    return number;
}

QString inlinedName(Dwarf_Die& call)
{
    Dwarf_Attribute attribute;
    const char* linkageName = dwarf_formstring(dwarf_attr_integrate(&call, DW_AT_linkage_name, &attribute));
    return readableName(linkageName ? linkageName : dwarf_diename(&call));
}

} // namespace

SymbolTable::SymbolTable()
    : m_session(dwfl_begin(localFilesOnly()), dwfl_end)
{
    if (m_session) {
        dwfl_linux_proc_report(m_session.get(), getpid());
        dwfl_report_end(m_session.get(), nullptr, nullptr);
    }
}

SymbolTable::SymbolTable(const QString& path)
    : m_session(dwfl_begin(localFilesOnly()), dwfl_end)
{
    if (!m_session)
        return;
    const QByteArray name = QFile::encodeName(path);
    Dwarf_Addr start = 0;
    if (Dwfl_Module* module = dwfl_report_elf(m_session.get(), name.constData(), name.constData(), -1, 0, true))
        dwfl_module_info(module, nullptr, &start, nullptr, nullptr, nullptr, nullptr, nullptr);
    dwfl_report_end(m_session.get(), nullptr, nullptr);
    m_fileStart = start;
}

// dwfl_module_addrname() would read all of the module's symbols again for each address.
const char* SymbolTable::functionAt(Dwfl_Module* module, quint64 address)
{
    const auto [place, isNew] = m_functions.try_emplace(module);
    std::vector<Symbol>& functions = place->second;
    if (isNew) {
        for (int index = dwfl_module_getsymtab(module) - 1; index > 0; --index) {
            GElf_Sym symbol;
            GElf_Addr start = 0;
            const char* name = dwfl_module_getsym_info(module, index, &symbol, &start, nullptr, nullptr, nullptr);
            if (name && GELF_ST_TYPE(symbol.st_info) == STT_FUNC && symbol.st_size > 0 && symbol.st_shndx != SHN_UNDEF)
                functions.push_back({start, symbol.st_size, name});
        }
        std::sort(functions.begin(), functions.end(),
                  [](const Symbol& one, const Symbol& other) { return one.start < other.start; });
    }
    const auto after = std::ranges::upper_bound(functions, address, {}, &Symbol::start);
    if (after == functions.begin())
        return nullptr;
    const Symbol& nearest = *std::prev(after);
    return address - nearest.start < nearest.size ? nearest.name : nullptr;
}

// To step from one function's entry to the next reads all that lies inside it, so each unit is stepped through once.
std::vector<Dwarf_Die> SymbolTable::inlinedCallsAt(const Dwarf_Die& unit, quint64 address)
{
    const auto [place, isNew] = m_entries.try_emplace(unit.cu);
    if (isNew)
        listFunctionEntries(unit, place->second);
    for (Dwarf_Die& function : place->second) {
        if (dwarf_haspc(&function, address) == 1)
            return inlinedCallsIn(function, address);
    }
    return {};
}

QList<StackFrame> SymbolTable::framesAt(quint64 address)
{
    Dwfl_Module* module = m_session ? dwfl_addrmodule(m_session.get(), address) : nullptr;
    if (!module)
        return {{.offset = address}};
    Dwarf_Addr start = 0;
    const char* path = dwfl_module_info(module, nullptr, &start, nullptr, nullptr, nullptr, nullptr, nullptr);
    StackFrame frame{.module = QString::fromUtf8(path).section(u'/', -1), .offset = address - start};
    Dwfl_Line* line = dwfl_module_getsrc(module, address);
    const QString buildFolder = line ? QString::fromUtf8(dwfl_line_comp_dir(line)) : QString();
    if (line)
        frame.file = sourcePath(dwfl_lineinfo(line, nullptr, &frame.line, nullptr, nullptr, nullptr), buildFolder);

    QList<StackFrame> frames;
    Dwarf_Addr bias = 0;
    Dwarf_Files* files = nullptr;
    Dwarf_Die* unit = dwfl_module_addrdie(module, address, &bias);
    if (unit && dwarf_getsrcfiles(unit, &files, nullptr) == 0) {
        for (Dwarf_Die& call : inlinedCallsAt(*unit, address - bias)) {
            frame.function = inlinedName(call);
            frames << frame;
            frame.file =
                sourcePath(dwarf_filesrc(files, numberOf(call, DW_AT_call_file), nullptr, nullptr), buildFolder);
            frame.line = static_cast<int>(numberOf(call, DW_AT_call_line));
        }
    }
    frame.function = readableName(functionAt(module, address));
    return frames << frame;
}

} // namespace diwan
