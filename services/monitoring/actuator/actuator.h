// Answers Spring Boot Actuator's endpoints for an open book. It changes nothing, and takes no executor's thread, so it
// answers while all are stuck. For one thread at a time.
#pragma once

#include "services/monitoring/actuator/http_exchange.h"
#include "services/monitoring/actuator/meter_reader.h"

namespace diwan {

class Book;

class Actuator {
public:
    /// With an empty token, only the bare health status can be had.
    Actuator(const Services& services, const Book& book, QByteArray token);

    HttpReply answer(const HttpRequest& request);

private:
    [[nodiscard]] bool isAuthorized(const HttpRequest& request) const;
    HttpReply route(const HttpRequest& request, const QString& path);
    HttpReply metric(const QString& name, const QUrl& url);
    [[nodiscard]] HttpReply caches() const;
    [[nodiscard]] HttpReply threadDump(const QByteArray& accept) const;

    const Services& m_services;
    const Book& m_book;
    QByteArray m_token;
    MeterReader m_meters;
};

} // namespace diwan
