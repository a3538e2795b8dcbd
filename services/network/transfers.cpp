#include "services/network/transfers.h"

#include "services/network/curl_call.h"
#include "services/runtime/signal.h"
#include "services/runtime/thread_identity.h"

#include <map>

namespace diwan {

struct Transfers::Entry {
    std::optional<CurlCall> call;
    TransferResult result;
    Signal ended;
};

Transfers::Transfers(QString threadName)
    : m_threadName(std::move(threadName))
{
}

Transfers::~Transfers()
{
    if (m_thread.request_stop())
        wake();
}

void Transfers::start()
{
    // Further transfers wait in libcurl's own queue. A process may open only about a thousand files.
    constexpr long mostConnections = 256;
    curl_global_init(CURL_GLOBAL_DEFAULT);
    m_multi.reset(curl_multi_init(), curl_multi_cleanup);
    curl_multi_setopt(m_multi.get(), CURLMOPT_MAX_TOTAL_CONNECTIONS, mostConnections);
    curl_multi_setopt(m_multi.get(), CURLMOPT_MAXCONNECTS, mostConnections);
    m_thread = std::jthread(std::bind_front(&Transfers::drive, this));
}

void Transfers::wake() const
{
    curl_multi_wakeup(m_multi.get());
}

Task<TransferResult> Transfers::run(Transfer transfer)
{
    CallContext::current().throwIfStopRequested();
    std::call_once(m_started, &Transfers::start, this);
    const auto entry = std::make_shared<Entry>();
    entry->call.emplace(std::move(transfer));
    {
        const std::scoped_lock lock(m_mutex);
        m_arrivals.push_back(entry);
    }
    wake();
    // It waits for the thread even then, so that nothing is sent after the caller has heard that it was cancelled.
    const std::stop_callback onStop(CallContext::current().stopToken(), [this, entry] {
        entry->call->cancel();
        wake();
    });
    co_await entry->ended.waitToTheEnd();
    if (entry->call->isCancelled() && !entry->result.fault.isEmpty())
        throw Cancelled();
    co_return entry->result;
}

void Transfers::drive(const std::stop_token& stop)
{
    nameCurrentThread(m_threadName);
    CURLM* multi = m_multi.get();
    std::map<CURL*, std::shared_ptr<Entry>> active;
    const auto end = [&](CURL* handle, CURLcode code) {
        const std::shared_ptr<Entry> entry = active.extract(handle).mapped();
        curl_multi_remove_handle(multi, handle);
        entry->result = entry->call->finish(code);
        entry->ended.raise();
    };
    while (!stop.stop_requested()) {
        std::unique_lock lock(m_mutex);
        const std::vector<std::shared_ptr<Entry>> arrivals = std::exchange(m_arrivals, {});
        lock.unlock();
        for (const std::shared_ptr<Entry>& entry : arrivals) {
            active.emplace(entry->call->handle(), entry);
            if (curl_multi_add_handle(multi, entry->call->handle()) != CURLM_OK)
                end(entry->call->handle(), CURLE_FAILED_INIT);
        }
        int count = 0;
        curl_multi_perform(multi, &count);
        while (const CURLMsg* message = curl_multi_info_read(multi, &count))
            end(message->easy_handle, message->data.result);
        for (auto next = active.begin(); next != active.end();) {
            if (const auto& [handle, entry] = *next++; entry->call->isCancelled())
                end(handle, CURLE_ABORTED_BY_CALLBACK);
        }
        curl_multi_poll(multi, nullptr, 0, 60'000, nullptr);
    }
}

} // namespace diwan
