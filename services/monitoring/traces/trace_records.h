// Traces as the flight recorder holds them: the summary in a record's facts, and the spans and lines in its body.
#pragma once

#include "models/paging/page.h"
#include "services/monitoring/recorder/record.h"
#include "services/monitoring/traces/trace_summary.h"

namespace diwan {

class Reader;

enum class TraceList { Recent, Slow, Failed, Running };
template <>
inline constexpr std::array codes<TraceList>{"recent", "slow", "failed", "running"};

FlightRecord recordOfTrace(const TraceData& trace);
/// Nothing if the record is damaged.
std::optional<TraceData> traceInRecord(const FlightRecord& record);

/// The newest first. It also sorts by "took".
Page<TraceSummary> listKeptTraces(const Reader& recorder, TraceList which, PageRequest page);

} // namespace diwan
