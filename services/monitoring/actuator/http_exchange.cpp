#include "services/monitoring/actuator/http_exchange.h"

#include <QJsonDocument>

namespace diwan {

HttpReply HttpReply::error(int status, const QString& message)
{
    return json({{"status", status}, {"message", message}}, status);
}

HttpReply HttpReply::json(const QJsonObject& object, int status)
{
    return {status, "application/json", QJsonDocument(object).toJson(QJsonDocument::Compact)};
}

} // namespace diwan
