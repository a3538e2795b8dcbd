#include "services/files/file_limits.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

void FileLimits::refuseBytes()
{
    throw Error::refused("limit", Text::tr("The file is larger than the limit of 2 GiB. Split it into smaller files."));
}

void FileLimits::refuseRows()
{
    throw Error::refused("limit",
                         Text::tr("The file passes the limit of 10 million rows. Split it into smaller files."));
}

void FileLimits::refuseColumns(qint64 row)
{
    throw Error::refused("limit", Text::tr("Row %1 passes the limit of 1,000 columns.").arg(row));
}

void FileLimits::refuseCell(qint64 row)
{
    throw Error::refused("limit", Text::tr("A cell in row %1 passes the limit of 64 KiB.").arg(row));
}

} // namespace diwan
