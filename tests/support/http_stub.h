// A web server on loopback whose every answer a test decides. It has a thread of its own.
#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QMap>
#include <QThread>

#include <functional>

class QTcpSocket;

namespace diwan {

struct WebRequest {
    QByteArray method;
    QString path;
    QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
    QMap<QString, QString> fields; ///< Of the query or the form.
};

struct WebReply {
    enum class Manner { Answer, HangUp, StaySilent };

    static WebReply json(int status, const QJsonObject& body);

    int status = 200;
    QByteArray body;
    QByteArray header;
    Manner manner = Manner::Answer;
};

class HttpStub {
public:
    /// `answer` is called on the server's thread.
    explicit HttpStub(std::function<WebReply(const WebRequest&)> answer);
    ~HttpStub();
    Q_DISABLE_COPY_MOVE(HttpStub)

    [[nodiscard]] QString address() const { return "http://127.0.0.1:" + QString::number(m_port); }

private:
    void serve(QTcpSocket& socket, QByteArray& received) const;

    std::function<WebReply(const WebRequest&)> m_answer;
    QThread m_thread;
    quint16 m_port = 0;
};

} // namespace diwan
