#include "tests/support/relay.h"

#include "tests/support/conditions.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QUrl>

namespace diwan {

Relay::Relay(QString serverAddress)
    : m_serverAddress(std::move(serverAddress))
    , m_thread(QThread::create([this] { serve(); }))
{
    m_thread->start();
    if (!eventually([this] { return m_port != 0; }))
        throw std::runtime_error("The relay did not start");
}

Relay::~Relay()
{
    m_thread->quit();
    m_thread->wait();
}

QString Relay::address() const
{
    return QString(m_serverAddress)
        .replace(QString(":%1/").arg(QUrl(m_serverAddress).port()), QString(":%1/").arg(m_port));
}

void Relay::serve()
{
    QTcpServer door;
    door.setProxy(QNetworkProxy::NoProxy);
    door.listen(QHostAddress::LocalHost);
    QObject::connect(&door, &QTcpServer::newConnection, &door, [this, &door] {
        QTcpSocket* desk = door.nextPendingConnection();
        auto* server = new QTcpSocket(desk);
        server->setProxy(QNetworkProxy::NoProxy);
        server->connectToHost(QHostAddress::LocalHost, quint16(QUrl(m_serverAddress).port()));
        const auto losesAnswer = std::make_shared<bool>(false);
        const auto lose = [this, desk] {
            m_isCut = m_isCut || staysCutAfterLoss;
            desk->abort();
        };
        QObject::connect(desk, &QTcpSocket::readyRead, desk, [=, this] {
            const QByteArray bytes = desk->readAll();
            const Loss now = bytes.contains("; COMMIT") ? loss.exchange(Loss::None) : Loss::None;
            *losesAnswer = now == Loss::OfNextCommitsAnswer;
            if (m_isCut || now == Loss::OfNextCommit)
                return lose();
            server->write(bytes);
        });
        QObject::connect(server, &QTcpSocket::readyRead, desk,
                         [=] { *losesAnswer ? lose() : void(desk->write(server->readAll())); });
        QObject::connect(server, &QTcpSocket::disconnected, desk, &QTcpSocket::disconnectFromHost);
        QObject::connect(desk, &QTcpSocket::disconnected, desk, &QObject::deleteLater);
    });
    QTimer look;
    look.callOnTimeout(&look, [this, &door] {
        m_port = door.serverPort();
        for (QTcpSocket* desk : door.findChildren<QTcpSocket*>(Qt::FindDirectChildrenOnly)) {
            if (m_isCut)
                desk->abort();
        }
    });
    look.start(std::chrono::milliseconds(2));
    QEventLoop().exec();
}

} // namespace diwan
