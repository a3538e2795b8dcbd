// Streams the elements of an XML document, within FileLimits. It refuses one that is not well formed.
#pragma once

#include <QXmlStreamReader>

#include <functional>
#include <memory>

namespace diwan {

class XmlReader {
public:
    using ReadBlock = std::function<QByteArray()>; ///< Empty at the end.

    explicit XmlReader(ReadBlock read);
    ~XmlReader();
    Q_DISABLE_COPY_MOVE(XmlReader)

    /// Goes to the next element, however deep, inside the open one at that depth. False once that one has ended.
    bool nextBelow(int depth);
    [[nodiscard]] int depth() const { return m_depth; } ///< The root's is 1.

    /// Neither has its prefix, and both last until the reader moves.
    [[nodiscard]] QStringView name() const { return m_xml.name(); }
    [[nodiscard]] QStringView attribute(QStringView name) const;

    /// Reads to the element's end.
    QString text();

private:
    class Feed;

    QXmlStreamReader::TokenType nextToken();

    std::unique_ptr<Feed> m_feed;
    QXmlStreamReader m_xml;
    QXmlStreamAttributes m_attributes;
    int m_depth = 0;
};

} // namespace diwan
