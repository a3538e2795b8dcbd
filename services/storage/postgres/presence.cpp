#include "services/storage/postgres/presence.h"

#include "services/runtime/log.h"
#include "services/runtime/thread_identity.h"
#include "services/storage/postgres/postgres_connection.h"
#include "services/storage/postgres/postgres_errors.h"
#include "services/storage/postgres/postgres_session.h"

#include <QEventLoop>
#include <QSocketNotifier>
#include <QThread>
#include <QTimer>

#include <libpq-fe.h>

#include <future>

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// A restart of the server drops every lock. Those who were there before it have ten seconds to come back. When it
/// restarts itself after a crash, only its statistics tell when.
QString presentQuery()
{
    return QString("SELECT process FROM (SELECT (classid::bigint << 32) | objid::bigint AS process FROM pg_locks "
                   "WHERE locktype = 'advisory' AND objsubid = 1 AND granted AND database = "
                   "(SELECT oid FROM pg_database WHERE datname = current_database())) AS held WHERE process >= %1 "
                   "UNION SELECT process FROM diwan_desk, (SELECT GREATEST(pg_postmaster_start_time(), stats_reset) "
                   "AS started FROM pg_stat_archiver) AS server WHERE seen < started AND clock_timestamp() < started + "
                   "interval '10 s'")
        .arg(leastProcessNumber);
}

} // namespace

/// All that happens on the thread.
class Presence::Keeper {
public:
    explicit Keeper(Presence& presence)
        : m_presence(presence)
        , m_server(*presence.m_server)
    {
        m_beat.callOnTimeout(&m_beat, [this] { mendOr(&Keeper::report); });
        // A busy desk commits hundreds of times a second.
        m_quiet.setSingleShot(true);
        m_quiet.setInterval(50ms);
        m_quiet.callOnTimeout(&m_quiet, presence.m_listeners.othersCommitted);
        presence.m_reportSoon = [this] { QMetaObject::invokeMethod(&m_beat, [this] { mendOr(&Keeper::report); }); };
    }

    void join()
    {
        auto session = std::make_unique<PostgresSession>(m_server.location);
        // What it writes is no part of the book, and need not wait for the disk. The lock is shared, since the server
        // may not have noticed yet that this process's last session is dead.
        session->script(sessionSettings()
                        + QString("SET synchronous_commit = off; SET statement_timeout = '5s'; "
                                  "SELECT pg_advisory_lock_shared(%1); LISTEN %2")
                              .arg(QString::number(m_server.process), commitChannel));
        m_session = std::move(session);
        report();
        m_socket.reset(new QSocketNotifier(PQsocket(m_session->handle()), QSocketNotifier::Read));
        QObject::connect(m_socket.get(), &QSocketNotifier::activated, &m_beat, [this] { mendOr(&Keeper::hear); });
        m_beat.start(2s);
    }

    void leave()
    {
        m_socket.reset();
        try {
            if (m_session) {
                m_session->script(
                    QString("DELETE FROM diwan_desk WHERE process = %1 OR seen < now() - interval '1 day'; "
                            "DELETE FROM diwan_commit WHERE process IN (SELECT process FROM diwan_commit "
                            "WHERE process = %1 OR made < now() - interval '1 day' FOR UPDATE SKIP LOCKED); "
                            "SELECT pg_advisory_unlock_all()")
                        .arg(m_server.process));
            }
        } catch (const Error& error) {
            qCInfo(runtimeLog).noquote() << "Left the book without a word:" << error.summary();
        }
    }

private:
    struct DeleteLater {
        void operator()(QSocketNotifier* notifier) const
        {
            notifier->setEnabled(false);
            notifier->deleteLater();
        }
    };

    void report()
    {
        QJsonObject report;
        if (const std::scoped_lock lock(m_presence.m_reportMutex); m_presence.m_report)
            report = m_presence.m_report();
        m_session->run("INSERT INTO diwan_desk VALUES (?, current_user, now(), now(), ?) "
                       "ON CONFLICT (process) DO UPDATE SET seen = now(), report = excluded.report",
                       {m_server.process, jsonText(report)});
        hear();
    }

    void hear()
    {
        if (PQconsumeInput(m_session->handle()) == 0 || m_session->isLost())
            throw lostConnection();
        while (PGnotify* notice = PQnotifies(m_session->handle())) {
            if (QByteArray(notice->extra).toLongLong() != m_server.process && !m_quiet.isActive())
                m_quiet.start();
            PQfreemem(notice);
        }
    }

    void mendOr(void (Keeper::*work)())
    {
        try {
            if (m_session)
                return (this->*work)();
            join();
            m_server.noteReached();
            setLink({});
            m_quiet.start();
        } catch (const Error& error) {
            // To drop a session that still stands would drop this desk's claims.
            if (m_socket && !m_session->isLost())
                return;
            m_socket.reset();
            m_session.reset();
            if (error.code() == noConnectionCode)
                std::ignore = m_server.noteUnreachable();
            setLink({.isUp = false, .problem = error.summary()});
            m_beat.start(m_server.isLongGone() || error.code() != noConnectionCode ? 2000ms : 200ms);
        }
    }

    void setLink(const LinkState& state)
    {
        std::unique_lock lock(m_presence.m_mutex);
        const LinkState before = std::exchange(m_presence.m_link, state);
        lock.unlock();
        if (before.isUp != state.isUp)
            qCWarning(runtimeLog) << (state.isUp ? "The book's server is back" : "The book's server was lost");
        if (before.isUp != state.isUp || before.problem != state.problem)
            m_presence.m_listeners.linkChanged(state);
    }

    Presence& m_presence;
    Server& m_server;
    std::unique_ptr<PostgresSession> m_session;
    std::unique_ptr<QSocketNotifier, DeleteLater> m_socket;
    QTimer m_beat;
    QTimer m_quiet;
};

Presence::Presence(std::shared_ptr<Server> server, Listeners listeners)
    : m_server(std::move(server))
    , m_listeners(std::move(listeners))
{
    const auto joined = std::make_shared<std::promise<void>>();
    std::future<void> outcome = joined->get_future();
    m_thread.reset(QThread::create([this, joined] {
        nameCurrentThread("db-presence");
        Keeper keeper(*this);
        try {
            keeper.join();
        } catch (...) {
            return joined->set_exception(std::current_exception());
        }
        // From inside the loop, since a request to quit that came before it would be lost.
        QEventLoop loop;
        QMetaObject::invokeMethod(&loop, [joined] { joined->set_value(); }, Qt::QueuedConnection);
        loop.exec();
        keeper.leave();
    }));
    m_thread->start();
    try {
        outcome.get();
    } catch (...) {
        m_thread->wait();
        throw;
    }
    m_server->isBeingProbed = true;
}

Presence::~Presence()
{
    m_thread->quit();
    m_thread->wait();
}

LinkState Presence::link() const
{
    const std::scoped_lock lock(m_mutex);
    return m_link;
}

void Presence::describe(std::function<QJsonObject()> report)
{
    const std::scoped_lock lock(m_reportMutex);
    m_report = std::move(report);
    if (m_report)
        m_reportSoon();
}

QString sessionSettings()
{
    return "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 5; "
           "SET tcp_user_timeout = 20000;";
}

QSet<qint64> presentProcesses(const Reader& reader)
{
    QSet<qint64> processes;
    // A process that is suspended keeps its session, and would keep its work from the others for as long.
    for (Rows rows = reader.query(presentQuery()
                                  + " EXCEPT SELECT process FROM diwan_desk WHERE seen < clock_timestamp() - interval "
                                    "'2 min'");
         rows.next();)
        processes += rows.integer(0);
    return processes;
}

QList<DeskRecord> presentDesks(const Reader& reader, qint64 ownProcess)
{
    QList<DeskRecord> desks;
    for (Rows rows = reader.query("SELECT process, role, extract(epoch FROM joined)::bigint, "
                                  "extract(epoch FROM now() - seen)::bigint, left(report, 10000) FROM diwan_desk "
                                  "WHERE process IN ("
                                  + presentQuery() + ") ORDER BY joined LIMIT 1000");
         rows.next();) {
        desks += DeskRecord{rows.integer(0) == ownProcess, rows.text(1),
                            QDateTime::fromSecsSinceEpoch(rows.integer(2), Qt::UTC),
                            std::max<qint64>(rows.integer(3), 0), rows.json(4)};
    }
    return desks;
}

} // namespace diwan
