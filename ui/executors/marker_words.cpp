#include "ui/executors/marker_words.h"

#include "models/formats/formats.h"

namespace diwan {

Icon MarkerWords::icon(RecordKind kind)
{
    const QMap<RecordKind, Icon> icons{{RecordKind::Start, Icon::Play},       {RecordKind::Job, Icon::Jobs},
                                       {RecordKind::Setting, Icon::Settings}, {RecordKind::Drill, Icon::Executors},
                                       {RecordKind::Alert, Icon::Warning},    {RecordKind::Dump, Icon::Threads},
                                       {RecordKind::Crash, Icon::Error}};
    return icons.value(kind, Icon::Info);
}

Tone MarkerWords::tone(RecordKind kind)
{
    switch (kind) {
    case RecordKind::Crash:
        return Tone::Error;
    case RecordKind::Alert:
        return Tone::Warning;
    case RecordKind::Setting:
    case RecordKind::Drill:
    case RecordKind::Dump:
        return Tone::Info;
    default:
        return Tone::Neutral;
    }
}

bool MarkerWords::isGraver(const Marker& one, const Marker& other)
{
    return std::ranges::find(markerKinds, one.kind) > std::ranges::find(markerKinds, other.kind);
}

QString MarkerWords::kindText(RecordKind kind)
{
    const QMap<RecordKind, QString> texts{
        {RecordKind::Job, tr("Job")}, {RecordKind::Alert, tr("Alert")}, {RecordKind::Dump, tr("Dump")}};
    return texts.value(kind);
}

QString MarkerWords::line(const Marker& marker, bool showsDay)
{
    const QString kind = kindText(marker.kind);
    return (showsDay ? formatDateTime(marker.at) : formatTime(marker.at)) + "  "
           + (kind.isEmpty() ? marker.title : tr("%1: %2").arg(kind, marker.title));
}

QString MarkerWords::destination(const Marker& marker)
{
    if (marker.kind == RecordKind::Crash)
        return tr("Click or press Enter to see where it crashed.");
    if (!marker.dump.isEmpty())
        return tr("Click or press Enter to open the dump taken then.");
    return marker.kind == RecordKind::Start ? QString() : tr("Click or press Enter to see more.");
}

QString MarkerWords::paragraph(const Marker& marker, bool showsDay)
{
    QStringList lines{line(marker, showsDay), marker.detail};
    if (marker.until.isValid())
        lines += tr("It lasted %1.").arg(formatDuration(std::chrono::milliseconds(marker.at.msecsTo(marker.until))));
    lines += destination(marker);
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace diwan
