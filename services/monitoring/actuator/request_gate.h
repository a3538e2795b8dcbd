// Stands in front of Qt HttpServer, which in Qt 6.4 buffers a request of any size, waits for ever, and hangs up on a
// malformed one with no reply. A connection gets through with one small, well-formed GET or HEAD for a loopback name.
#pragma once

#include "services/monitoring/actuator/http_exchange.h"

#include <QTcpServer>

#include <optional>

namespace diwan {

class RequestGate final : public QTcpServer {
public:
    static constexpr qsizetype mostHeadBytes = 8'192;
    static constexpr qsizetype mostConnections = 64;

    /// `patience` is the time that a client has to send its request, and again to take the reply.
    explicit RequestGate(std::chrono::milliseconds patience)
        : m_patience(patience)
    {
    }

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    void inspect(QTcpSocket* socket);
    void admit(QTcpSocket* socket);
    void refuse(QTcpSocket* socket, const HttpReply& reply);
    void endWait(QTcpSocket* socket);

    std::chrono::milliseconds m_patience;
};

} // namespace diwan
