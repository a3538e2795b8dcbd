#include "services/files/ofx_tags.h"

#include "services/files/file_limits.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr QStringView rawTextStart = u"<![CDATA[";

// A bare ampersand is common, and stays.
QString withoutEntities(const QString& text)
{
    if (!text.contains(u'&'))
        return text;
    static const QRegularExpression entity("&(?:([a-z]{2,4})|#([0-9]{1,5})|#x([0-9A-Fa-f]{1,4}));");
    static const QMap<QString, QString> named{{"amp", "&"},   {"lt", "<"},   {"gt", ">"},
                                              {"quot", "\""}, {"apos", "'"}, {"nbsp", " "}};
    QString plain;
    qsizetype at = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(text)) {
        plain += QStringView(text).sliced(at, match.capturedStart() - at);
        if (match.capturedLength(1) > 0)
            plain += named.value(match.captured(1), match.captured());
        else
            plain += QChar(match.capturedLength(2) > 0 ? match.capturedView(2).toUShort()
                                                       : match.capturedView(3).toUShort(nullptr, 16));
        at = match.capturedEnd();
    }
    return plain + text.sliced(at);
}

/// "A < B" in a memo is no tag.
bool beginsTag(QStringView text)
{
    return text.size() > 1 && text[0] == u'<' && (text[1].isLetter() || QStringView(u"/!?").contains(text[1]));
}

} // namespace

QStringView OfxTags::ahead()
{
    constexpr qsizetype reach = FileLimits::cellLength + 16;
    while (m_hasMore && m_text.size() - m_at < reach) {
        m_text = m_text.sliced(std::exchange(m_at, 0));
        m_hasMore = m_stream.appendTo(m_text);
    }
    return QStringView(m_text).sliced(m_at).left(reach);
}

QString OfxTags::takeUpTo(QStringView end)
{
    const QStringView rest = ahead();
    const QStringView taken = rest.left(rest.indexOf(end));
    if (taken.size() > FileLimits::cellLength)
        FileLimits::refuseValue();
    m_at += std::min(rest.size(), taken.size() + end.size());
    return taken.toString();
}

QString OfxTags::takeText()
{
    QString text;
    for (QStringView rest = ahead(); !rest.isEmpty(); rest = ahead()) {
        if (rest.startsWith(rawTextStart)) {
            m_at += rawTextStart.size();
            text += takeUpTo(u"]]>");
        } else if (beginsTag(rest)) {
            break;
        } else {
            const QStringView run = rest.left(rest.indexOf(u'<', 1));
            m_at += run.size();
            text += withoutEntities(run.toString());
        }
        if (text.size() > FileLimits::cellLength)
            FileLimits::refuseValue();
    }
    return text.trimmed();
}

std::optional<OfxTag> OfxTags::next()
{
    for (takeText(); !ahead().isEmpty(); takeText()) {
        if (ahead().startsWith(u"<!--")) {
            takeUpTo(u"-->");
            continue;
        }
        const QString tag = takeUpTo(u">").toUpper();
        if (tag.startsWith(u"<!") && tag.contains(u"<!ENTITY"))
            FileLimits::refuseEntities();
        if (tag.startsWith(u"<!") || tag.startsWith(u"<?") || tag.endsWith(u'/'))
            continue;
        const bool isEnd = tag.startsWith(u"</");
        const QStringView inside = QStringView(tag).sliced(isEnd ? 2 : 1);
        const QStringView name(inside.begin(), std::ranges::find_if(inside, [](QChar c) { return c.isSpace(); }));
        return OfxTag{name.sliced(name.lastIndexOf(u':') + 1).left(40).toString(), isEnd, takeText()};
    }
    return std::nullopt;
}

} // namespace diwan
