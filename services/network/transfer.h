// One exchange with a server, by HTTP or SMTP, and how it went.
#pragma once

#include <QUrl>

#include <optional>

namespace diwan {

struct Transfer {
    struct Envelope {
        QByteArray from;
        QByteArray to;
    };

    QUrl url; ///< It may hold a secret, and is never shown or logged.
    QByteArrayList headers;
    std::optional<QByteArray> body; ///< Makes an HTTP request a POST. For SMTP, the message.
    std::optional<Envelope> envelope; ///< For SMTP.
    QString user;
    QString password;
    QString certificates; ///< A file of those to trust, in place of the system's.
    bool skipsStartTls = false; ///< Like plain HTTP, it is honoured only on loopback.
    /// Otherwise it gets a new connection, since libcurl sends a request again if a kept one turns out to be dead.
    bool isSafeToRepeat = true;
    qsizetype longestReply = qsizetype(1) << 20;
};

struct TransferResult {
    int status = 0; ///< HTTP's; or the last error that an SMTP server gave, if any.
    QByteArray body;
    QByteArrayList headerLines; ///< In lower case. For SMTP, the server's replies.
    QString fault; ///< Why there is no whole answer.
    bool mayHaveArrived = false; ///< False only where the server cannot have acted on it.

    [[nodiscard]] QByteArray header(const QByteArray& name) const
    {
        for (const QByteArray& line : headerLines) {
            if (line.startsWith(name + ':'))
                return line.mid(name.size() + 1).trimmed();
        }
        return {};
    }
};

using FormFields = QList<std::pair<QString, QString>>;

/// As application/x-www-form-urlencoded, in which a bare plus would be read as a space.
inline QByteArray formEncoded(const FormFields& fields)
{
    QByteArrayList pairs;
    for (const auto& [name, value] : fields)
        pairs += name.toUtf8().toPercentEncoding() + '=' + value.toUtf8().toPercentEncoding();
    return pairs.join('&');
}

} // namespace diwan
