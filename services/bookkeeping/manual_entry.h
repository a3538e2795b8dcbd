// An entry that an operator writes, and the rules that keep it from disturbing what records and funds must show.
#pragma once

#include "models/ledger/chart.h"
#include "models/ledger/journal.h"

namespace diwan {

/// It has a debit or a credit.
struct ManualLine {
    QString account;
    QString debit;
    QString credit;
    QString fund; ///< Empty for the institution's own money.
};

struct ManualEntry {
    QDate date;
    QString memo;
    QList<JournalLine> lines;
};

struct ManualEntryRequest {
    static constexpr qsizetype mostLines = 100;

    QString memo;
    QList<ManualLine> lines; ///< Their violations are under "line.1" and so on.
    QString currency;
    QString date;
    QString key;

    /// Refuses, with every violation.
    [[nodiscard]] ManualEntry checked(const ValidationContext& context, const Chart& chart) const;
};

} // namespace diwan
