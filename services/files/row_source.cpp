#include "services/files/row_source.h"

namespace diwan {

bool FileRow::saysNothing() const
{
    const auto isFiller = [](QChar c) { return c.isSpace() || QStringView(u"-=_+").contains(c) || !c.isPrint(); };
    return std::ranges::all_of(cells, [&](const QString& cell) { return std::ranges::all_of(cell, isFiller); });
}

} // namespace diwan
