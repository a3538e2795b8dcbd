// Recognises the words with which a report labels the rows that are not data.
#pragma once

#include <QString>

namespace diwan {

enum class TotalLabel {
    None,
    Possible, ///< Begins like one: "Total Ramadan appeal", but also the company "Total Energies".
    Certain, ///< Has no other words: "Grand total", "Jumlah", "Total March 2025".
};

TotalLabel totalLabelOf(QStringView text);

enum class BalanceLabel { None, Opening, Closing, Other };

/// "Opening balance", "Saldo akhir" and the like, with no other words: "Balance transfer" is an entry.
BalanceLabel balanceLabelOf(QStringView text);

/// "Generated on…", "Page 1 of 2", "# comment" and the like.
bool beginsLikeFootnote(QStringView text);

} // namespace diwan
