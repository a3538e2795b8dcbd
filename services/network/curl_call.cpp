#include "services/network/curl_call.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/folders/system_certificates.h"
#include "services/network/loopback.h"

#include <QFile>

namespace diwan {

namespace {

constexpr long connectSeconds = 10;

// Not libcurl's detailed message, which may quote the address or what the server said.
QString faultOf(CURLcode code)
{
    switch (code) {
    case CURLE_COULDNT_RESOLVE_HOST:
        return Text::tr("Its name was not found. Check the address and the network.");
    case CURLE_COULDNT_CONNECT:
        return Text::tr("It could not be reached.");
    case CURLE_PEER_FAILED_VERIFICATION:
        return Text::tr("Its certificate is not trusted, or is for another name.");
    case CURLE_SSL_CACERT_BADFILE:
        return Text::tr("The file of trusted certificates cannot be read.");
    case CURLE_USE_SSL_FAILED:
        return Text::tr("It does not offer TLS, and nothing is sent without it.");
    case CURLE_UNSUPPORTED_PROTOCOL:
        return Text::tr("It must be reached over TLS.");
    case CURLE_LOGIN_DENIED:
        return Text::tr("It did not accept the user name and password.");
    case CURLE_WRITE_ERROR:
        return Text::tr("Its answer was too long.");
    default:
        return Text::tr("The connection failed: %1.").arg(QLatin1String(curl_easy_strerror(code)));
    }
}

} // namespace

CurlCall::CurlCall(Transfer transfer)
    : m_transfer(std::move(transfer))
    , m_handle(curl_easy_init(), curl_easy_cleanup)
{
    set(CURLOPT_URL, m_transfer.url.toEncoded().constData());
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_CONNECTTIMEOUT, connectSeconds);
    set(CURLOPT_FRESH_CONNECT, long(!m_transfer.isSafeToRepeat));
    set(CURLOPT_FORBID_REUSE, long(!m_transfer.isSafeToRepeat));
    set(CURLOPT_WRITEFUNCTION, takeBody);
    set(CURLOPT_WRITEDATA, this);
    set(CURLOPT_HEADERFUNCTION, takeHeader);
    set(CURLOPT_HEADERDATA, this);
    // The one way to end a transfer while libcurl blocks on it.
    set(
        CURLOPT_XFERINFOFUNCTION,
        +[](CurlCall* call, curl_off_t, curl_off_t, curl_off_t, curl_off_t) { return int(call->isCancelled()); });
    set(CURLOPT_XFERINFODATA, this);
    set(CURLOPT_NOPROGRESS, 0L);
    setSecurity();
    m_transfer.envelope ? setMail() : setHttp();
}

// An option that did not take could be the one that requires TLS.
template <typename Value>
void CurlCall::set(CURLoption option, Value value)
{
    if (const CURLcode code = curl_easy_setopt(handle(), option, value); code != CURLE_OK)
        throw Error::failed("network", faultOf(code));
}

void CurlCall::setList(CURLoption option, const QByteArrayList& items)
{
    for (const QByteArray& item : items) {
        if (item.contains('\r') || item.contains('\n'))
            throw Error::refused("line-break", Text::tr("A line break cannot be sent in a header or an address."));
        m_list.reset(curl_slist_append(m_list.release(), item.constData()));
    }
    set(option, m_list.get());
}

void CurlCall::setSecurity()
{
    const bool isLocal = isLoopback(m_transfer.url.host());
    set(CURLOPT_PROTOCOLS_STR, m_transfer.envelope ? "smtp,smtps" : isLocal ? "http,https" : "https");
    set(CURLOPT_USE_SSL, long(isLocal && m_transfer.skipsStartTls ? CURLUSESSL_NONE : CURLUSESSL_ALL));
    set(CURLOPT_SSLVERSION, long(CURL_SSLVERSION_TLSv1_2));
    if (isLocal)
        set(CURLOPT_NOPROXY, "*");
    static const QString ofSystem = systemCertificatesFile();
    if (const QString& trusted = m_transfer.certificates.isEmpty() ? ofSystem : m_transfer.certificates;
        !trusted.isEmpty()) {
        set(CURLOPT_CAINFO, QFile::encodeName(trusted).constData());
        // Some builds have no such option.
        curl_easy_setopt(handle(), CURLOPT_CAPATH, nullptr);
    }
    if (!m_transfer.user.isEmpty()) {
        set(CURLOPT_USERNAME, m_transfer.user.toUtf8().constData());
        set(CURLOPT_PASSWORD, m_transfer.password.toUtf8().constData());
    }
}

void CurlCall::setHttp()
{
    set(CURLOPT_USERAGENT, "Diwan");
    setList(CURLOPT_HTTPHEADER, m_transfer.headers);
    if (m_transfer.body) {
        set(CURLOPT_POSTFIELDSIZE, long(m_transfer.body->size()));
        set(CURLOPT_POSTFIELDS, m_transfer.body->constData());
    }
    set(
        CURLOPT_PREREQFUNCTION, +[](CurlCall* call, char*, char*, int, int) {
            call->m_result.mayHaveArrived = true;
            return CURL_PREREQFUNC_OK;
        });
    set(CURLOPT_PREREQDATA, this);
}

void CurlCall::setMail()
{
    set(CURLOPT_MAIL_FROM, m_transfer.envelope->from.constData());
    setList(CURLOPT_MAIL_RCPT, {m_transfer.envelope->to});
    set(CURLOPT_UPLOAD, 1L);
    set(CURLOPT_READFUNCTION, giveMessage);
    set(CURLOPT_READDATA, this);
}

bool CurlCall::admit(size_t bytes)
{
    m_received += qsizetype(bytes);
    return m_received <= m_transfer.longestReply;
}

size_t CurlCall::takeBody(char* bytes, size_t, size_t count, CurlCall* call)
{
    if (!call->admit(count))
        return 0;
    call->m_result.body.append(bytes, qsizetype(count));
    return count;
}

size_t CurlCall::takeHeader(char* bytes, size_t, size_t count, CurlCall* call)
{
    if (!call->admit(count))
        return 0;
    const QByteArray line = QByteArray(bytes, qsizetype(count)).trimmed().toLower();
    TransferResult& result = call->m_result;
    // What follows the server's word on a whole message is only its answer to QUIT.
    const bool isDecided =
        result.mayHaveArrived && !result.headerLines.value(result.headerLines.size() - 1).startsWith("354");
    if (const int code = line.left(3).toInt();
        call->m_transfer.envelope && code >= 400 && !isDecided && result.status == 0)
        result.status = code;
    result.headerLines += line;
    return count;
}

size_t CurlCall::giveMessage(char* bytes, size_t, size_t room, CurlCall* call)
{
    const QByteArray part = call->m_transfer.body->mid(call->m_given, qsizetype(room));
    std::ranges::copy(part, bytes);
    call->m_given += part.size();
    call->m_result.mayHaveArrived = call->m_given == call->m_transfer.body->size();
    return size_t(part.size());
}

TransferResult CurlCall::finish(CURLcode code)
{
    if (code != CURLE_OK)
        m_result.fault = faultOf(code);
    if (long status = 0; !m_transfer.envelope) {
        curl_easy_getinfo(handle(), CURLINFO_RESPONSE_CODE, &status);
        m_result.status = int(status);
    } else if (m_result.status != 0 && code != CURLE_OK) {
        m_result.mayHaveArrived = false;
    }
    return m_result;
}

} // namespace diwan
