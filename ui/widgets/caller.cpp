#include "ui/widgets/caller.h"

#include "services/runtime/executor.h"

namespace diwan {

/// Outlives the Caller, so that a task that ends late finds it closed instead of gone.
struct Caller::Mailbox {
    std::mutex mutex;
    QObject* windowThread = nullptr;
};

void Call::cancel() const
{
    if (m_context)
        m_context->requestStop();
}

void Latest::drop()
{
    if (isPending()) {
        *m_pending = false;
        m_call.cancel();
    }
}

Caller::Caller(Executor& executor, QString operatorName)
    : m_executor(executor)
    , m_operatorName(std::move(operatorName))
    , m_mailbox(std::make_shared<Mailbox>())
{
    m_mailbox->windowThread = &m_windowThread;
}

Caller::~Caller()
{
    const std::scoped_lock lock(m_mailbox->mutex);
    m_mailbox->windowThread = nullptr;
}

Caller::Post Caller::postTo(QObject* receiver) const
{
    // The receiver may die at any moment, so only its own thread ever looks at it.
    return [mailbox = m_mailbox, alive = QPointer(receiver)](std::function<void()> work) {
        auto deliver = [mailbox, alive, work = std::move(work)] {
            // Qt's queue orders the two threads already, but ThreadSanitizer sees only this lock.
            std::unique_lock(mailbox->mutex).unlock();
            if (alive)
                work();
        };
        const std::scoped_lock lock(mailbox->mutex);
        if (mailbox->windowThread)
            QMetaObject::invokeMethod(mailbox->windowThread, std::move(deliver), Qt::QueuedConnection);
    };
}

std::function<void()> Caller::coalesce(QObject* receiver, std::function<void()> work) const
{
    return [post = postTo(receiver), work = std::move(work), isPosted = std::make_shared<std::atomic<bool>>()] {
        if (isPosted->exchange(true))
            return;
        post([isPosted, work] {
            *isPosted = false;
            work();
        });
    };
}

Error Caller::errorFor(const std::exception_ptr& exception)
{
    if (isCancellation(exception))
        return Error::refused(cancelledCode.toString(), tr("The work was cancelled."));
    return Error::from(exception);
}

Call Caller::start(QObject* receiver, AnyTask task, Reply reply)
{
    const CallContext context = CallContext::begin(m_operatorName);
    const QString name = receiver->objectName().isEmpty() ? QString("window") : "window." + receiver->objectName();
    m_executor.startAny(name, std::move(task), context,
                        [post = postTo(receiver), reply = std::move(reply)](TaskFrame& frame) mutable {
                            std::optional<Error> error;
                            if (frame.error)
                                error = errorFor(frame.error);
                            else
                                reply.keepValue(frame);
                            post([reply = std::move(reply), error = std::move(error)] {
                                if (reply.isWanted && !std::exchange(*reply.isWanted, false))
                                    return;
                                if (error)
                                    reply.giveError(*error);
                                else
                                    reply.giveValue();
                            });
                        });
    return Call(context);
}

void Caller::startLatest(Latest& place, QObject* receiver, AnyTask task, Reply reply)
{
    place.drop();
    reply.isWanted = place.m_pending = std::make_shared<bool>(true);
    place.m_call = start(receiver, std::move(task), std::move(reply));
}

} // namespace diwan
