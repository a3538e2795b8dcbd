#include "services/monitoring/actuator/request_gate.h"

#include <QRegularExpression>
#include <QTcpSocket>
#include <QTimer>

namespace diwan {

namespace {

std::optional<HttpReply> faultInRequestLine(const QString& line)
{
    static const QRegularExpression form(R"(\A([A-Z]+) /(?!/)[!-~]* HTTP/1\.[01]\z)");
    const QRegularExpressionMatch match = form.match(line);
    if (!match.hasMatch())
        return HttpReply::error(400, "The request line is malformed.");
    if (match.captured(1) != "GET" && match.captured(1) != "HEAD")
        return HttpReply::error(405, "These endpoints only read.");
    return std::nullopt;
}

/// A page in the operator's browser can reach this port under its own name, through DNS rebinding.
bool isLoopbackName(const QString& host)
{
    static const QRegularExpression form(R"(\A(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    return form.match(host).hasMatch();
}

std::optional<HttpReply> faultInHeaders(const QStringList& lines)
{
    static const QRegularExpression form(R"(\A([!#$%&'*+.^_`|~0-9A-Za-z-]+):([\t -~\x{80}-\x{ff}]*)\z)");
    constexpr qsizetype mostHeaders = 64;
    if (lines.size() > mostHeaders)
        return HttpReply::error(431, "The request has too many headers.");
    QStringList hosts;
    for (const QString& line : lines) {
        const QRegularExpressionMatch match = form.match(line);
        const QString name = match.captured(1).toLower();
        const QString value = match.captured(2).trimmed();
        if (!match.hasMatch() || name == "upgrade")
            return HttpReply::error(400, "A header is malformed, or asks for another protocol.");
        if (name == "transfer-encoding" || (name == "content-length" && value != "0"))
            return HttpReply::error(413, "A request takes no body.");
        if (name == "host")
            hosts += value;
    }
    if (hosts.size() != 1)
        return HttpReply::error(400, "A request needs one Host header.");
    if (!isLoopbackName(hosts.first()))
        return HttpReply::error(403, "Host must be localhost, 127.0.0.1 or [::1].");
    return std::nullopt;
}

/// Judges as much of a request as has arrived.
std::optional<HttpReply> faultIn(const QString& head, bool isWhole)
{
    static const QRegularExpression strayByte(R"([\x00-\x08\x0b\x0c\x0e-\x1f]|(?<!\r)\n)");
    if (head.contains(strayByte))
        return HttpReply::error(400, "The request is not HTTP.");
    const QStringList lines = head.split("\r\n");
    const bool hasRequestLine = isWhole || lines.size() > 1;
    if (auto fault = hasRequestLine ? faultInRequestLine(lines.first()) : std::nullopt)
        return fault;
    if (isWhole)
        return faultInHeaders(lines.mid(1));
    if (head.size() >= RequestGate::mostHeadBytes)
        return HttpReply::error(hasRequestLine ? 431 : 414, "The request is too long.");
    return std::nullopt;
}

} // namespace

void RequestGate::incomingConnection(qintptr descriptor)
{
    // The oldest makes way, so that idle connections cannot shut a probe out.
    if (const auto open = findChildren<QTcpSocket*>(Qt::FindDirectChildrenOnly); open.size() >= mostConnections)
        delete open.first();

    auto* socket = new QTcpSocket(this);
    socket->setReadBufferSize(mostHeadBytes);
    socket->setSocketDescriptor(descriptor);
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { inspect(socket); });

    auto* wait = new QTimer(socket);
    connect(wait, &QTimer::timeout, socket,
            [this, socket] { refuse(socket, HttpReply::error(408, "The request did not arrive in time.")); });
    wait->start(m_patience);
}

void RequestGate::inspect(QTcpSocket* socket)
{
    const QString arrived = QString::fromLatin1(socket->peek(mostHeadBytes));
    const qsizetype end = arrived.indexOf("\r\n\r\n");
    if (const std::optional<HttpReply> fault = faultIn(arrived.left(end), end >= 0))
        refuse(socket, *fault);
    else if (end >= 0)
        admit(socket);
}

void RequestGate::endWait(QTcpSocket* socket)
{
    disconnect(socket, &QTcpSocket::readyRead, nullptr, nullptr);
    socket->findChild<QTimer*>()->stop();
    QTimer::singleShot(m_patience, socket, &QObject::deleteLater);
}

void RequestGate::admit(QTcpSocket* socket)
{
    endWait(socket);
    addPendingConnection(socket);
    // The server reads, and replies, inside this signal. Whatever else the client sends is never read.
    Q_EMIT socket->readyRead();
    disconnect(socket, &QTcpSocket::readyRead, nullptr, nullptr);
    socket->disconnectFromHost();
}

// It closes once the client is quiet. To close while it still sends would reset the connection, and lose the reply.
void RequestGate::refuse(QTcpSocket* socket, const HttpReply& reply)
{
    endWait(socket);
    socket->write("HTTP/1.1 " + QByteArray::number(reply.status) + " Refused\r\nAllow: GET, HEAD\r\nConnection: close"
                  + "\r\nContent-Type: " + reply.contentType
                  + "\r\nContent-Length: " + QByteArray::number(reply.body.size()) + "\r\n\r\n" + reply.body);
    auto* quiet = new QTimer(socket);
    quiet->setInterval(std::chrono::milliseconds(100));
    connect(quiet, &QTimer::timeout, socket, &QTcpSocket::disconnectFromHost);
    const auto discard = [socket, quiet] {
        socket->skip(socket->bytesAvailable());
        quiet->start();
    };
    connect(socket, &QTcpSocket::readyRead, socket, discard);
    discard();
}

} // namespace diwan
