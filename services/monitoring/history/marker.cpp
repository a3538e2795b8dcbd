#include "services/monitoring/history/marker.h"

#include "services/monitoring/recorder/record_store.h"

#include <QJsonArray>
#include <QSet>

#include <algorithm>

namespace diwan {

namespace {

Marker markerOf(const FlightRecord& record)
{
    return {.kind = record.kind,
            .key = record.key,
            .at = record.at,
            .until = record.until,
            .title = record.title,
            .detail = record.facts["message"].toString(),
            .dump = record.kind == RecordKind::Dump ? record.key : record.facts["dump"].toString(),
            .setting = record.facts["keys"][0].toString()};
}

} // namespace

MarkerList readMarkers(const Reader& reader, const QDateTime& from, const QDateTime& to, int mostOfAKind)
{
    MarkerList list;
    QSet<QString> dumpsOfAlerts;
    for (const RecordKind kind : markerKinds) {
        const QList<FlightRecord> records =
            listRecords(reader, {.kinds = {kind}, .from = from, .to = to, .limit = mostOfAKind + 1});
        list.hasMore = list.hasMore || records.size() > mostOfAKind;
        for (const FlightRecord& record : records.mid(0, mostOfAKind)) {
            list.markers += markerOf(record);
            if (kind == RecordKind::Alert)
                dumpsOfAlerts += list.markers.last().dump;
        }
    }
    list.markers.removeIf(
        [&](const Marker& marker) { return marker.kind == RecordKind::Dump && dumpsOfAlerts.contains(marker.key); });
    std::ranges::sort(list.markers, [](const Marker& one, const Marker& other) {
        return one.at != other.at ? one.at < other.at : std::tie(one.kind, one.key) < std::tie(other.kind, other.key);
    });
    return list;
}

} // namespace diwan
