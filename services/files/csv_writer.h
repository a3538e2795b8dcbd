// CSV that a spreadsheet opens as it is meant: UTF-8 with a byte-order mark, decimal points and ISO dates.
#pragma once

#include "services/files/table_writer.h"

class QIODevice;

namespace diwan {

inline constexpr QByteArrayView byteOrderMark("\xEF\xBB\xBF");

/// Quoted where it must be. What a spreadsheet would take for a formula gets an apostrophe before it.
QString csvText(QString text);
/// Only quoted, for what is known to be a number.
QString csvQuoted(QString text);

class CsvWriter final : public TableWriter {
public:
    /// It leaves a failed write for the device's owner to find, as QSaveFile::commit() does.
    CsvWriter(QIODevice& device, const QList<TableHeading>& headings);

    void add(const TableRow& row) override;
    void finish() override {}

private:
    QIODevice& m_device;
};

} // namespace diwan
