#include "services/monitoring/thread_dumper.h"

#include "models/errors/text.h"
#include "services/monitoring/dump_text.h"
#include "services/runtime/thread_identity.h"

#include <QSaveFile>

namespace diwan {

ThreadDumper::ThreadDumper(Runtime& runtime)
    : m_runtime(runtime)
    , m_thread(&ThreadDumper::serve, this)
{
}

ThreadDumper::~ThreadDumper()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_changed.notify_one();
    m_thread.join();
}

void ThreadDumper::take(std::function<void(ThreadDump)> done)
{
    enqueue([this, done = std::move(done)] { done(takeThreadDump(m_runtime)); });
}

void ThreadDumper::save(ThreadDump dump, QString path, std::function<void(std::optional<Error>)> done)
{
    enqueue([dump = std::move(dump), path = std::move(path), done = std::move(done)] {
        QSaveFile file(path);
        if (file.open(QIODevice::WriteOnly | QIODevice::Text) && file.write(dumpText(dump).toUtf8()) >= 0
            && file.commit())
            done(std::nullopt);
        else
            done(Error::failed("cannot-write",
                               Text::tr("The dump could not be saved as %1: %2.").arg(path, file.errorString())));
    });
}

void ThreadDumper::enqueue(std::function<void()> request)
{
    const std::scoped_lock lock(m_mutex);
    m_requests.push_back(std::move(request));
    m_changed.notify_one();
}

void ThreadDumper::serve()
{
    nameCurrentThread("thread-dumper");
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_changed.wait(lock, [this] { return m_isStopping || !m_requests.empty(); });
        if (m_requests.empty())
            return;
        const std::function<void()> request = std::move(m_requests.front());
        m_requests.pop_front();
        lock.unlock();
        request();
        lock.lock();
    }
}

} // namespace diwan
