#include "services/audit/sealing_entry.h"

#include "services/storage/seal.h"

#include <algorithm>

namespace diwan {

qint64 entrySealing(const Reader& reader, const QString& table, qint64 rowId)
{
    qint64 low = 1;
    qint64 high = reader.integer("SELECT MAX(id) FROM audit_entry");
    while (low <= high) {
        const qint64 middle = low + ((high - low) / 2);
        Rows row = reader.query("SELECT id, sealed_rows FROM audit_entry WHERE id BETWEEN ? AND ? "
                                "AND ' ' || sealed_rows LIKE ? ORDER BY id LIMIT 1",
                                {middle, high, "% " + table + ":%"});
        if (!row.next()) {
            high = middle - 1;
            continue;
        }
        const std::vector<RowRange> ranges = Seal{row.text(1)}.ranges().value_or(std::vector<RowRange>());
        const auto range = std::ranges::find(ranges, table, &RowRange::table);
        if (range == ranges.end())
            return 0;
        if (rowId < range->first)
            high = middle - 1;
        else if (rowId > range->last)
            low = row.integer(0) + 1;
        else
            return row.integer(0);
    }
    return 0;
}

} // namespace diwan
