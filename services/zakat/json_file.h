// Reads a policy or a worksheet from its file.
#pragma once

#include <QJsonObject>

namespace diwan {

/// Refuses a file that cannot be read, is large, or is not one JSON object, naming the line. Blocks.
QJsonObject readJsonFile(const QString& path);

} // namespace diwan
