// Tells the rows of a bank's table that state a balance from its entries.
#pragma once

#include "services/files/record_format.h"
#include "services/files/row_labels.h"

namespace diwan {

struct BalanceRow {
    BalanceLabel label = BalanceLabel::Other;
    WrittenNumber number; ///< No number if it cannot be told for sure.
};

std::optional<BalanceRow> balanceIn(const RecordFormat& format, const FileRow& row, bool isTitle);

/// For a table's first entry and its last, where a balance would stand: whether it is worded as one.
bool mayBeBalance(const RecordFormat& format, const FileRow& entry);

} // namespace diwan
