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
    static constexpr int xmlDepth = 100;
    static constexpr qsizetype statements = 100'000;
    static constexpr qsizetype workbookParts = 1000;
    static constexpr qsizetype cellStyles = 100'000;
    static constexpr qint64 sharedTexts = 20'000'000;
    static constexpr qint64 mergedCells = 1'000'000; ///< Those that span rows.

    [[noreturn]] static void refuseBytes();
    [[noreturn]] static void refuseRows();
    [[noreturn]] static void refuseColumns(qint64 row);
    [[noreturn]] static void refuseCell(qint64 row);
    [[noreturn]] static void refuseValue(); ///< As refuseCell(), where no row is known.
    [[noreturn]] static void refuseUnpackedBytes();
    [[noreturn]] static void refuseDepth();
    [[noreturn]] static void refuseAttributes();
    [[noreturn]] static void refuseEntities();
    [[noreturn]] static void refuseStatements();
    [[noreturn]] static void refuseParts();
    [[noreturn]] static void refuseStyles();
    [[noreturn]] static void refuseSharedTexts();
    [[noreturn]] static void refuseMergedCells();
};

} // namespace diwan
