// Meters as Actuator's JSON, and as Prometheus's text. They must be sorted by name.
#pragma once

#include "services/monitoring/actuator/meter.h"

#include <QJsonObject>

#include <optional>

namespace diwan {

QJsonObject meterNamesJson(const QList<Meter>& meters);
/// The sum of the meters that have this name and every one of the tags. Nothing if none has.
std::optional<QJsonObject> meterJson(const QList<Meter>& meters, const QString& name,
                                     const QList<std::pair<QString, QString>>& tags);

/// In version 0.0.4 of the text format.
QByteArray prometheusText(const QList<Meter>& meters);

} // namespace diwan
