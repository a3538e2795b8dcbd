// The bridge from the window's thread to the services. Use it on that thread alone; it never waits, and every callback
// runs there, later, and only while its receiver lives.
#pragma once

#include "models/errors/error.h"
#include "services/runtime/call_context.h"
#include "services/runtime/event_bus.h"
#include "services/runtime/task.h"

#include <QCoreApplication>
#include <QObject>
#include <QPointer>

#include <mutex>

namespace diwan {

class Executor;

/// A call under way.
class Call {
public:
    Call() = default;
    explicit Call(CallContext context)
        : m_context(std::move(context))
    {
    }

    /// Asks it to stop. Its end is still delivered, since it may have committed already.
    void cancel() const;

private:
    std::optional<CallContext> m_context;
};

/// The place of one read whose answer a newer read makes worthless. Keep one as a member for each thing shown.
class Latest {
public:
    Latest() = default;
    ~Latest() { drop(); }
    Q_DISABLE_COPY_MOVE(Latest)

    [[nodiscard]] bool isPending() const { return m_pending && *m_pending; }
    void drop(); ///< Cancels the read, and delivers nothing.

private:
    friend class Caller;

    Call m_call;
    std::shared_ptr<bool> m_pending;
};

template <typename T>
struct ValueCallback {
    using Type = std::function<void(T)>;
};

template <>
struct ValueCallback<void> {
    using Type = std::function<void()>;
};

class Caller {
    Q_DECLARE_TR_FUNCTIONS(diwan::Caller)

public:
    template <typename T>
    using OnValue = typename ValueCallback<T>::Type;
    using OnError = std::function<void(const Error&)>;

    /// The code of the Error that a cancelled call ends with.
    static constexpr QStringView cancelledCode = u"cancelled";

    explicit Caller(Executor& executor, QString operatorName = {});
    ~Caller(); ///< Calls under way go on, and deliver nothing.
    Q_DISABLE_COPY_MOVE(Caller)

    /// Starts the task on the executor, as a call of its own. Dumps name it after the receiver's object name.
    template <typename T>
    Call call(QObject* receiver, Task<T> task, OnValue<T> onValue, OnError onError)
    {
        return start(receiver, std::move(task), replyOf<T>(std::move(onValue), std::move(onError)));
    }

    /// As call(), having dropped the read that was in `place`.
    template <typename T>
    void latest(Latest& place, QObject* receiver, Task<T> task, OnValue<T> onValue, OnError onError)
    {
        startLatest(place, receiver, std::move(task), replyOf<T>(std::move(onValue), std::move(onError)));
    }

    /// Delivers every event. For one that can come thousands of times a second, use watch().
    template <typename Event>
    [[nodiscard]] EventBus::Subscription listen(EventBus& bus, QObject* receiver,
                                                std::function<void(const Event&)> onEvent)
    {
        return bus.subscribe<Event>([post = postTo(receiver), onEvent = std::move(onEvent)](const Event& event) {
            post([onEvent, event] { onEvent(event); });
        });
    }

    /// Says that one or more such events have happened. A burst costs the window one callback.
    template <typename Event>
    [[nodiscard]] EventBus::Subscription watch(EventBus& bus, QObject* receiver, std::function<void()> onChange)
    {
        return bus.subscribe<Event>([nudge = coalesce(receiver, std::move(onChange))](const Event&) { nudge(); });
    }

    /// A function that any thread may call at any time, to have work done on the window's thread.
    using Post = std::function<void(std::function<void()>)>;
    [[nodiscard]] Post postTo(QObject* receiver) const;

private:
    struct Mailbox;
    struct Reply {
        std::function<void(TaskFrame&)> keepValue; ///< On the thread where the task ended.
        std::function<void()> giveValue;
        OnError giveError;
        std::shared_ptr<bool> isWanted;
    };

    template <typename T>
    static Reply replyOf(OnValue<T> onValue, OnError onError)
    {
        if constexpr (std::is_void_v<T>) {
            return {[](TaskFrame&) {}, std::move(onValue), std::move(onError)};
        } else {
            const auto value = std::make_shared<std::optional<T>>();
            return {[value](TaskFrame& frame) { value->emplace(takeResult<T>(frame)); },
                    [value, onValue = std::move(onValue)] { onValue(std::move(**value)); }, std::move(onError)};
        }
    }

    static Error errorFor(const std::exception_ptr& exception);
    Call start(QObject* receiver, AnyTask task, Reply reply);
    void startLatest(Latest& place, QObject* receiver, AnyTask task, Reply reply);
    [[nodiscard]] std::function<void()> coalesce(QObject* receiver, std::function<void()> work) const;

    Executor& m_executor;
    QString m_operatorName;
    QObject m_windowThread;
    std::shared_ptr<Mailbox> m_mailbox;
};

} // namespace diwan
