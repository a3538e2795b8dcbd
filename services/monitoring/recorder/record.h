// One thing that the flight recorder remembers, other than a sample.
#pragma once

#include "models/keys/codes.h"

#include <QDateTime>
#include <QJsonObject>

namespace diwan {

enum class RecordKind { Start, Job, Setting, Drill, Alert, Dump, Crash, Trace };
template <>
inline constexpr std::array codes<RecordKind>{"start", "job", "setting", "drill", "alert", "dump", "crash", "trace"};

struct FlightRecord {
    RecordKind kind = RecordKind::Start;
    QString key; ///< Unique within its kind. To keep a record again under the same key replaces it.
    QDateTime at;
    QDateTime until; ///< Not valid for a moment, or for what still goes on.
    QString title;
    QJsonObject facts; ///< Small: they come with every list.
    QString body; ///< Large: only find() gives it.
    bool isNotable = false; ///< Notable records have room of their own, so ordinary ones never push them out.
};

struct RecordFilter {
    QList<RecordKind> kinds; ///< Any, if empty.
    QDateTime from; ///< Those that touch this stretch of time. Either end may be open.
    QDateTime to;
    bool isNotableOnly = false;
    int limit = 500; ///< The newest are given, the newest first.
};

/// For a record that has no key of its own. No other process makes the same.
QString newRecordKey();

} // namespace diwan
