// A Transfer as a libcurl easy handle, with the bounds and checks that every call gets. It is used by one thread at a
// time, but for cancel().
#pragma once

#include "services/network/transfer.h"

#include <atomic>
#include <memory>

#include <curl/curl.h>

namespace diwan {

class CurlCall {
public:
    explicit CurlCall(Transfer transfer);
    Q_DISABLE_COPY_MOVE(CurlCall)

    [[nodiscard]] CURL* handle() const { return m_handle.get(); }
    void cancel() { m_isCancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_isCancelled; }

    [[nodiscard]] TransferResult finish(CURLcode code);

private:
    using List = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

    template <typename Value>
    void set(CURLoption option, Value value);
    void setList(CURLoption option, const QByteArrayList& items);
    void setSecurity();
    void setHttp();
    void setMail();

    static size_t takeBody(char* bytes, size_t, size_t count, CurlCall* call);
    static size_t takeHeader(char* bytes, size_t, size_t count, CurlCall* call);
    static size_t giveMessage(char* bytes, size_t, size_t room, CurlCall* call);
    bool admit(size_t bytes);

    Transfer m_transfer;
    TransferResult m_result;
    qsizetype m_received = 0;
    qsizetype m_given = 0;
    std::atomic<bool> m_isCancelled = false;
    List m_list{nullptr, curl_slist_free_all};
    std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> m_handle;
};

} // namespace diwan
