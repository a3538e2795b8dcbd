// Serves the monitoring endpoints on 127.0.0.1 for as long as it lives, on a thread of its own.
#pragma once

#include "services/catalog/services.h"

#include <chrono>
#include <memory>

class QThread;

namespace diwan {

class Book;

struct EndpointOptions {
    quint16 port = 0; ///< 0 picks a free one.
    QByteArray token;
    std::chrono::milliseconds patience = std::chrono::seconds(5); ///< With a client that is slow to ask or to read.
};

class EndpointServer {
public:
    /// Blocks until it listens. Throws "port" if it cannot.
    EndpointServer(const Services& services, const Book& book, const EndpointOptions& options);
    ~EndpointServer();
    Q_DISABLE_COPY_MOVE(EndpointServer)

    [[nodiscard]] quint16 port() const { return m_port; }

private:
    std::unique_ptr<QThread> m_thread;
    quint16 m_port = 0;
};

} // namespace diwan
