#include "tests/support/http_stub.h"

#include <QJsonDocument>
#include <QTcpServer>
#include <QTcpSocket>

#include <optional>

namespace diwan {

namespace {

QMap<QString, QString> formFieldsIn(QByteArray form)
{
    QMap<QString, QString> fields;
    for (const QByteArray& pair : form.replace('+', ' ').split('&')) {
        if (const QByteArrayList parts = pair.split('='); parts.size() == 2)
            fields.insert(QString::fromUtf8(parts[0].percentDecoded()), QString::fromUtf8(parts[1].percentDecoded()));
    }
    return fields;
}

std::optional<WebRequest> takeRequest(QByteArray& received)
{
    const qsizetype endOfHead = received.indexOf("\r\n\r\n");
    if (endOfHead < 0)
        return std::nullopt;
    QByteArrayList lines = received.left(endOfHead).split('\n');
    const QByteArrayList first = lines.takeFirst().split(' ');
    const QByteArrayList target = first.value(1).split('?');
    WebRequest request{first.first(), QString::fromUtf8(target.first())};
    for (const QByteArray& line : std::as_const(lines))
        request.headers.insert(line.left(line.indexOf(':')).toLower(), line.mid(line.indexOf(':') + 1).trimmed());
    const qsizetype length = request.headers.value("content-length").toLongLong();
    if (received.size() < endOfHead + 4 + length)
        return std::nullopt;
    request.fields = formFieldsIn(target.value(1, received.mid(endOfHead + 4, length)));
    received.remove(0, endOfHead + 4 + length);
    return request;
}

} // namespace

WebReply WebReply::json(int status, const QJsonObject& body)
{
    return {status, QJsonDocument(body).toJson(QJsonDocument::Compact)};
}

HttpStub::HttpStub(std::function<WebReply(const WebRequest&)> answer)
    : m_answer(std::move(answer))
{
    auto* server = new QTcpServer;
    server->setListenBacklogSize(1'000);
    if (!server->listen(QHostAddress::LocalHost))
        qFatal("The test server could not listen");
    m_port = server->serverPort();
    QObject::connect(server, &QTcpServer::newConnection, server, [this, server] {
        while (QTcpSocket* socket = server->nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            QObject::connect(socket, &QTcpSocket::readyRead, socket,
                             [this, socket, received = QByteArray()]() mutable { serve(*socket, received); });
        }
    });
    server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    m_thread.start();
}

HttpStub::~HttpStub()
{
    m_thread.quit();
    m_thread.wait();
}

void HttpStub::serve(QTcpSocket& socket, QByteArray& received) const
{
    received += socket.readAll();
    const std::optional<WebRequest> request = takeRequest(received);
    if (!request)
        return;
    const WebReply reply = m_answer(*request);
    if (reply.manner == WebReply::Manner::HangUp)
        socket.abort();
    if (reply.manner != WebReply::Manner::Answer)
        return;
    socket.write("HTTP/1.1 " + QByteArray::number(reply.status)
                 + " Status\r\nContent-Length: " + QByteArray::number(reply.body.size()) + "\r\n"
                 + (reply.header.isEmpty() ? QByteArray() : reply.header + "\r\n") + "\r\n" + reply.body);
}

} // namespace diwan
