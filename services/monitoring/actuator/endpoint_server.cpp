#include "services/monitoring/actuator/endpoint_server.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/actuator/actuator.h"
#include "services/monitoring/actuator/request_gate.h"
#include "services/runtime/log.h"
#include "services/runtime/outcome.h"
#include "services/runtime/thread_identity.h"

#include <QEventLoop>
#include <QHttpServer>
#include <QNetworkProxy>
#include <QThread>

#include <future>

namespace diwan {

namespace {

HttpReply replyOf(Actuator& actuator, const QHttpServerRequest& request)
{
    try {
        return actuator.answer({request.url(), request.value("Authorization"), request.value("Accept")});
    } catch (...) {
        qCWarning(runtimeLog).noquote() << "An endpoint failed:" << describeError(std::current_exception());
        return HttpReply::error(500, "The endpoint failed. Diwan's log says why.");
    }
}

// Not through QHttpServerResponse, which would give HEAD either the body or a length of 0.
void respond(const HttpReply& reply, bool wantsBody, QHttpServerResponder& responder)
{
    responder.writeStatusLine(static_cast<QHttpServerResponder::StatusCode>(reply.status));
    responder.writeHeaders({{"Content-Type", reply.contentType},
                            {"Content-Length", QByteArray::number(reply.body.size())},
                            {"Connection", "close"},
                            {"Cache-Control", "no-store"}});
    if (reply.status == 401)
        responder.writeHeader("WWW-Authenticate", "Bearer");
    responder.writeBody(wantsBody ? reply.body : QByteArray());
}

void serveEndpoints(Actuator& actuator, const EndpointOptions& options, std::promise<quint16>& listening)
{
    auto gate = std::make_unique<RequestGate>(options.patience);
    gate->setProxy(QNetworkProxy::NoProxy);
    if (!gate->listen(QHostAddress::LocalHost, options.port)) {
        listening.set_exception(std::make_exception_ptr(
            Error::failed("port", Text::tr("The monitoring endpoints cannot use port %1: %2. Choose another.")
                                      .arg(QString::number(options.port), gate->errorString()))));
        return;
    }
    const quint16 port = gate->serverPort();
    QHttpServer server;
    // One route for all, so that the token is asked for before a path is said to exist or not.
    server.route(
        "/<arg>", [&actuator](const QUrl&, const QHttpServerRequest& request, QHttpServerResponder&& responder) {
            respond(replyOf(actuator, request), request.method() != QHttpServerRequest::Method::Head, responder);
        });
    server.bind(gate.release());

    // From inside the loop, since a request to quit that came before it would be lost.
    QEventLoop loop;
    QMetaObject::invokeMethod(&loop, [&listening, port] { listening.set_value(port); }, Qt::QueuedConnection);
    loop.exec();
}

} // namespace

EndpointServer::EndpointServer(const Services& services, const Book& book, const EndpointOptions& options)
{
    const auto listening = std::make_shared<std::promise<quint16>>();
    std::future<quint16> port = listening->get_future();
    m_thread.reset(QThread::create([&services, &book, options, listening] {
        nameCurrentThread("endpoints");
        Actuator actuator(services, book, options.token);
        serveEndpoints(actuator, options, *listening);
    }));
    m_thread->start();
    try {
        m_port = port.get();
    } catch (...) {
        m_thread->wait();
        throw;
    }
}

EndpointServer::~EndpointServer()
{
    m_thread->quit();
    m_thread->wait();
}

} // namespace diwan
