// The bounds on a file, which keep the time and memory of an import in check.
#pragma once

#include <QtGlobal>

namespace diwan {

struct FileLimits {
    static constexpr qint64 bytes = qint64{2} << 30;
    static constexpr qint64 rows = 10'000'000;
    static constexpr qsizetype columns = 1000;
    static constexpr qsizetype cellLength = 65'536;
    static constexpr qint64 rowsToHeader = 200; ///< Not counting empty ones.

    [[noreturn]] static void refuseBytes();
    [[noreturn]] static void refuseRows();
    [[noreturn]] static void refuseColumns(qint64 row);
    [[noreturn]] static void refuseCell(qint64 row);
};

} // namespace diwan
