#include "services/files/file_limits.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

namespace {

[[noreturn]] void refuseLimit(const QString& sentence)
{
    throw Error::refused("limit", sentence);
}

} // namespace

void FileLimits::refuseBytes()
{
    refuseLimit(Text::tr("The file is larger than the limit of 2 GiB. Split it into smaller files."));
}

void FileLimits::refuseRows()
{
    refuseLimit(Text::tr("The file passes the limit of 10 million rows. Split it into smaller files."));
}

void FileLimits::refuseColumns(qint64 row)
{
    refuseLimit(Text::tr("Row %1 passes the limit of 1,000 columns.").arg(row));
}

void FileLimits::refuseCell(qint64 row)
{
    refuseLimit(Text::tr("A cell in row %1 passes the limit of 64 KiB.").arg(row));
}

void FileLimits::refuseValue()
{
    refuseLimit(Text::tr("A cell or a value in the file passes the limit of 64 KiB."));
}

void FileLimits::refuseUnpackedBytes()
{
    refuseLimit(Text::tr("The workbook passes the limit of 2 GiB unpacked. Split it into smaller files."));
}

void FileLimits::refuseDepth()
{
    refuseLimit(Text::tr("The file's XML is nested deeper than the limit of 100."));
}

void FileLimits::refuseAttributes()
{
    refuseLimit(Text::tr("An element of the file's XML passes the limit of 1,000 attributes."));
}

void FileLimits::refuseEntities()
{
    refuseLimit(Text::tr("The file's XML declares entities of its own, which is beyond the limits of what is read."));
}

void FileLimits::refuseStatements()
{
    refuseLimit(Text::tr("The file passes the limit of 100,000 statements. Split it into smaller files."));
}

void FileLimits::refuseParts()
{
    refuseLimit(Text::tr("The workbook passes the limit of 1,000 sheets."));
}

void FileLimits::refuseStyles()
{
    refuseLimit(Text::tr("The workbook passes the limit of 100,000 cell styles. Save it as CSV."));
}

void FileLimits::refuseSharedTexts()
{
    refuseLimit(Text::tr("The workbook passes the limit of 20 million texts. Save it as CSV."));
}

void FileLimits::refuseMergedCells()
{
    refuseLimit(Text::tr("The sheet passes the limit of a million merged cells. Unmerge them."));
}

} // namespace diwan
