// An open book with its endpoints on a free loopback port, and a client that can say anything to them.
#pragma once

#include "services/monitoring/actuator/endpoint_server.h"
#include "tests/support/book_fixture.h"

#include <QJsonArray>
#include <QNetworkProxy>
#include <QTcpSocket>

namespace diwan {

struct Answer {
    int status = 0; ///< 0 if there was none.
    QString head;
    QString body;

    [[nodiscard]] QJsonValue json() const { return QJsonDocument::fromJson(body.toUtf8()).object(); }
};

class Client {
public:
    explicit Client(quint16 port)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        m_socket.connectToHost(QHostAddress::LocalHost, port);
        m_socket.waitForConnected();
    }

    Client& send(const QByteArray& bytes)
    {
        m_socket.write(bytes);
        while (m_socket.bytesToWrite() > 0 && m_socket.waitForBytesWritten()) {}
        return *this;
    }

    /// All that arrives until the server hangs up.
    Answer answer()
    {
        while (m_socket.waitForReadyRead()) {}
        const QString text = QString::fromUtf8(m_socket.readAll());
        return {text.section(u' ', 1, 1).toInt(), text.section("\r\n\r\n", 0, 0), text.section("\r\n\r\n", 1)};
    }

private:
    QTcpSocket m_socket;
};

inline Answer httpGet(quint16 port, const QByteArray& path, const QByteArray& headers = {})
{
    return Client(port)
        .send("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + headers + "\r\n")
        .answer();
}

class EndpointsTest : public BookTest {
protected:
    [[nodiscard]] Answer get(const QByteArray& path, const QByteArray& headers = {}) const
    {
        return httpGet(port, path, "Authorization: Bearer " + token + "\r\n" + headers);
    }

    /// `meter` is a name, with any tags.
    [[nodiscard]] double measured(const QByteArray& meter, int measurement = 0) const
    {
        return get("/actuator/metrics/" + meter).json()["measurements"][measurement]["value"].toDouble(-1);
    }

    void giveByCard()
    {
        run(services().donations.give({.donor = {.name = "Amina Salih"}, .amount = "7351.29", .method = "card"}));
    }

    QByteArray token = "a-test-token";
    quint16 port = institution->openEndpoints({.token = token, .patience = std::chrono::minutes(1)});
};

} // namespace diwan
