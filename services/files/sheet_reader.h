// The rows of one sheet of a workbook, as their cells show them.
#pragma once

#include "services/files/row_source.h"
#include "services/files/workbook.h"

namespace diwan {

class SheetReader final : public RowSource {
public:
    /// The workbook must outlive what this gives.
    static OpenRows opener(const Workbook& workbook, const Workbook::Sheet& sheet);

    SheetReader(const Workbook& workbook, const QString& part, Workbook::MergedCells merged);

    bool next(FileRow& row) override;

private:
    struct MergedValue {
        qint64 lastRow = 0;
        QString text;
        bool isTyped = false;
    };

    void fillMergedCells(FileRow& row);
    void readRow(FileRow& row);
    void readCell(FileRow& row, qsizetype column);

    const Workbook& m_workbook;
    XmlReader m_xml;
    qint64 m_row = 0;
    Workbook::MergedCells m_merged;
    size_t m_nextMerged = 0;
    std::map<qsizetype, MergedValue> m_mergedAbove; ///< By column.
};

} // namespace diwan
