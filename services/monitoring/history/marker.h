// Something that happened, to be shown beside the samples of its time.
#pragma once

#include "services/monitoring/recorder/record.h"

namespace diwan {

class Reader;

struct Marker {
    RecordKind kind = RecordKind::Start;
    QString key; ///< Of its record.
    QDateTime at;
    QDateTime until; ///< Not valid for a moment, or if its end is not known.
    QString title;
    QString detail;
    QString dump; ///< The key of the dump taken then, if any.
    QString setting; ///< The key of the first setting that was changed.

    friend bool operator==(const Marker&, const Marker&) = default;
};

struct MarkerList {
    QList<Marker> markers; ///< The oldest first.
    bool hasMore = false; ///< The oldest of some kind were left out.
};

/// From the least grave to the gravest.
inline constexpr std::array markerKinds{RecordKind::Job,  RecordKind::Start, RecordKind::Setting, RecordKind::Drill,
                                        RecordKind::Dump, RecordKind::Alert, RecordKind::Crash};

/// The newest `mostOfAKind` of each kind, so that jobs never crowd out an alert. An alert stands for the dump it took.
MarkerList readMarkers(const Reader& reader, const QDateTime& from, const QDateTime& to, int mostOfAKind);

} // namespace diwan
