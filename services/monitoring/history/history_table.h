// A range of the history as rows of named figures, for JSON and CSV. They hold only numbers, times and the executors'
// own names.
#pragma once

#include "services/monitoring/history/history_range.h"

#include <QJsonArray>

namespace diwan {

/// In UTC, to the millisecond.
QString instantText(qint64 ms);

/// A row for each stretch and executor, or for the one that is named.
QJsonArray executorRows(const HistoryRange& range, const QString& executor = {});
QJsonArray processRows(const HistoryRange& range);

/// The executors' rows, each with the process's figures of the same stretch.
QByteArray historyCsv(const HistoryRange& range, const QString& executor = {});
/// Whether a file begins as historyCsv() does.
bool isHistoryCsv(const QString& path);

} // namespace diwan
