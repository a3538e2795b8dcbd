#include "services/exports/table_file.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/files/csv_writer.h"
#include "services/files/xlsx_writer.h"

namespace diwan {

namespace {

bool namesWorkbook(const QString& path)
{
    const bool isWorkbook = path.endsWith(u".xlsx", Qt::CaseInsensitive);
    Violations violations;
    if (!isWorkbook && !path.endsWith(u".csv", Qt::CaseInsensitive))
        violations.add("file", path, Text::tr("Its name must end in .csv or .xlsx."));
    violations.throwIfAny();
    return isWorkbook;
}

} // namespace

TableFile::TableFile(const QString& path, const QString& openBook)
    : m_isWorkbook(namesWorkbook(path))
    , m_file(path, openBook)
{
}

void TableFile::begin(const QString& title, const QList<TableHeading>& headings)
{
    if (m_isWorkbook)
        m_writer = std::make_unique<XlsxWriter>(m_file.device(), title, headings);
    else
        m_writer = std::make_unique<CsvWriter>(m_file.device(), headings);
}

void TableFile::add(const TableRow& row)
{
    m_writer->add(row);
    ++m_rows;
}

void TableFile::commit()
{
    m_writer->finish();
    m_file.commit();
}

} // namespace diwan
