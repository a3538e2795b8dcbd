// A workbook with real numbers and dates. Rows that do not fit one sheet go on in the next, under the same headings.
#pragma once

#include "services/files/table_writer.h"

#include <QTemporaryDir>

// NOLINTBEGIN(readability-identifier-naming): the library names these.
struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;
// NOLINTEND(readability-identifier-naming)

namespace diwan {

class XlsxWriter final : public TableWriter {
public:
    static constexpr quint32 mostRowsInSheet = 1'048'576;

    /// The device gets the whole workbook at finish(), and its owner is left to find a failed write. Until then the
    /// rows wait in the temporary folder.
    XlsxWriter(QIODevice& device, const QString& title, QList<TableHeading> headings,
               quint32 rowsInSheet = mostRowsInSheet);
    ~XlsxWriter() override;

    /// A number of more than 15 digits is written as text, since a spreadsheet would round it.
    void add(const TableRow& row) override;
    void finish() override;

private:
    void beginSheet();
    void write(quint16 column, const QString& text, lxw_format* format = nullptr);
    void write(quint16 column, qint64 number);
    void write(quint16 column, QDate date);
    void write(quint16 column, const Money& amount);
    void write(quint16 column, const FixedNumber& number);
    void writeDigits(quint16 column, const QString& digits, const QString& pattern);
    lxw_format* formatOf(const QString& pattern);

    QIODevice& m_device;
    QString m_title;
    QList<TableHeading> m_headings;
    quint32 m_rowsInSheet;
    QTemporaryDir m_folder;
    QByteArray m_folderName;
    lxw_workbook* m_workbook = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    std::map<QString, lxw_format*> m_formats;
    int m_sheets = 0;
    quint32 m_row = 0;
};

} // namespace diwan
