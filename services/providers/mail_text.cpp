#include "services/providers/mail_text.h"

#include "models/errors/text.h"
#include "models/parties/person.h"

#include <QLocale>
#include <QRegularExpression>
#include <QUrl>

namespace diwan {

namespace {

/// RFC 2047 words, each on a line of its own and of whole characters.
QByteArray headerWords(const QString& text)
{
    constexpr qsizetype mostBytes = 39;
    static const QRegularExpression lineBreak(R"([\v\x00])");
    static const QRegularExpression plain(R"(\A[A-Za-z0-9 \-]{1,60}\z)");
    if (text.contains(lineBreak))
        throw Error::refused("line-break", Text::tr("A name or a subject cannot hold a line break."));
    if (plain.match(text).hasMatch())
        return text.toLatin1();
    QByteArrayList words;
    for (QByteArray rest = text.toUtf8(); !rest.isEmpty();) {
        qsizetype end = std::min(mostBytes, rest.size());
        while (end < rest.size() && (rest.at(end) & 0xC0) == 0x80)
            --end;
        words += "=?UTF-8?B?" + rest.left(end).toBase64() + "?=";
        rest.remove(0, end);
    }
    return words.join("\r\n ");
}

QByteArray mailboxText(const QString& name, const QString& address)
{
    return (name.isEmpty() ? QByteArray() : headerWords(name) + "\r\n ") + '<' + asciiAddress(address) + '>';
}

QByteArray base64Part(const QByteArray& headers, const QByteArray& bytes)
{
    constexpr qsizetype bytesInLine = 57;
    QByteArray part = headers + "Content-Transfer-Encoding: base64\r\n\r\n";
    for (qsizetype start = 0; start < bytes.size(); start += bytesInLine)
        part += bytes.mid(start, bytesInLine).toBase64() + "\r\n";
    return part;
}

} // namespace

QByteArray asciiAddress(const QString& address)
{
    const QString valid = parseEmail(address);
    const QString local = valid.section(u'@', 0, 0);
    const QByteArray domain = QUrl::toAce(valid.section(u'@', 1));
    if (domain.isEmpty() || local.toUtf8().size() != local.size())
        refuseValue(Text::tr("Mail can be sent only to an address with plain Latin letters before the @."));
    return local.toLatin1() + '@' + domain;
}

QByteArray mailText(const Mailbox& from, const Message& message, const QDateTime& now)
{
    const QByteArray domain = asciiAddress(from.address).split('@').last();
    const QByteArray head =
        "Date: " + QLocale::c().toString(now.toUTC(), u"ddd, dd MMM yyyy HH:mm:ss '+0000'").toLatin1()
        + "\r\nFrom: " + mailboxText(from.name, from.address) + "\r\nTo: " + mailboxText(message.name, message.address)
        + "\r\nSubject: " + headerWords(message.title) + "\r\nMessage-ID: <" + message.id.toUtf8().toPercentEncoding()
        + '@' + domain + ">\r\nAuto-Submitted: auto-generated\r\nMIME-Version: 1.0\r\n";
    const QByteArray text =
        base64Part("Content-Type: text/plain; charset=UTF-8\r\n", message.body.toUtf8().replace('\n', "\r\n"));
    if (!message.attachment)
        return head + text;
    // No line of base64 begins with a hyphen, so the boundary cannot occur in a part.
    const QByteArray file = base64Part("Content-Type: application/pdf\r\nContent-Disposition: attachment; filename=\""
                                           + message.attachment->fileName.toUtf8().toPercentEncoding() + "\"\r\n",
                                       message.attachment->pdf);
    return head + "Content-Type: multipart/mixed; boundary=part\r\n\r\n--part\r\n" + text + "--part\r\n" + file
           + "--part--\r\n";
}

} // namespace diwan
