// The rows of one sheet of a workbook, as their cells show them.
#pragma once

#include "services/files/row_source.h"
#include "services/files/workbook.h"

namespace diwan {

class SheetReader final : public RowSource {
public:
    /// The workbook must outlive it.
    SheetReader(const Workbook& workbook, const Workbook::Sheet& sheet);

    bool next(FileRow& row) override;

private:
    void readRow(FileRow& row);
    void readCell(FileRow& row, qsizetype column);

    const Workbook& m_workbook;
    XmlReader m_xml;
    qint64 m_row = 0;
};

} // namespace diwan
