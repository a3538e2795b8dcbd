// How each kind of marker looks, and what it says.
#pragma once

#include "services/monitoring/history/marker.h"
#include "ui/widgets/icons.h"

#include <QCoreApplication>

namespace diwan {

class MarkerWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::MarkerWords)

public:
    static Icon icon(RecordKind kind);
    static Tone tone(RecordKind kind);
    static bool isGraver(const Marker& one, const Marker& other);

    static QString line(const Marker& marker, bool showsDay); ///< "10:42:07  Alert: The gateway is slow"
    static QString paragraph(const Marker& marker, bool showsDay); ///< With its length, its detail and where it leads.

private:
    static QString kindText(RecordKind kind); ///< Empty where the title says it.
    static QString destination(const Marker& marker);
};

} // namespace diwan
