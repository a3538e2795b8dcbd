// A request and its reply, apart from how they travel.
#pragma once

#include <QJsonObject>
#include <QUrl>

namespace diwan {

struct HttpRequest {
    QUrl url;
    QByteArray authorization;
    QByteArray accept;
};

struct HttpReply {
    int status = 200;
    QByteArray contentType;
    QByteArray body;

    /// The message is for whoever sets up a probe, and never repeats the request.
    static HttpReply error(int status, const QString& message);
    static HttpReply json(const QJsonObject& object, int status = 200);
};

} // namespace diwan
