#include "services/files/xml_reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

#include <QIODevice>

namespace diwan {

/// QXmlStreamReader holds a whole token in memory, and expands entities before it tells of them. So both are stopped
/// here, on their way in.
class XmlReader::Feed final : public QIODevice {
public:
    explicit Feed(ReadBlock read)
        : m_read(std::move(read))
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    [[nodiscard]] bool isSequential() const override { return true; }
    void endToken() { m_bytesInToken = 0; }

    void rethrow() const
    {
        if (m_fault)
            std::rethrow_exception(m_fault);
    }

protected:
    qint64 readData(char* data, qint64 most) override
    {
        try {
            if (m_bytesInToken > mostBytesInToken)
                FileLimits::refuseValue();
            if (m_at == m_block.size())
                takeBlock();
        } catch (...) {
            m_fault = std::current_exception();
            return -1;
        }
        const qint64 count = std::min<qint64>(most, m_block.size() - m_at);
        std::copy_n(m_block.constData() + m_at, count, data);
        m_at += count;
        m_bytesInToken += count;
        return count;
    }

    qint64 writeData(const char*, qint64) override { return -1; }

private:
    /// The longest cell, with every character written as a reference.
    static constexpr qint64 mostBytesInToken = 8 * FileLimits::cellLength;

    void takeBlock()
    {
        constexpr QByteArrayView declaration("<!ENTITY");
        const QByteArray tail = m_block.right(declaration.size());
        m_block = m_read();
        m_at = 0;
        if (m_block.contains(declaration) || (tail + m_block.left(declaration.size())).contains(declaration))
            FileLimits::refuseEntities();
    }

    ReadBlock m_read;
    QByteArray m_block;
    qsizetype m_at = 0;
    qint64 m_bytesInToken = 0;
    std::exception_ptr m_fault;
};

XmlReader::XmlReader(ReadBlock read)
    : m_feed(std::make_unique<Feed>(std::move(read)))
    , m_xml(m_feed.get())
{
}

XmlReader::~XmlReader() = default;

QXmlStreamReader::TokenType XmlReader::nextToken()
{
    m_attributes = {};
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    m_feed->rethrow();
    m_feed->endToken();
    if (token == QXmlStreamReader::StartElement) {
        m_attributes = m_xml.attributes();
        if (++m_depth > FileLimits::xmlDepth)
            FileLimits::refuseDepth();
        if (m_attributes.size() > FileLimits::columns)
            FileLimits::refuseAttributes();
    } else if (token == QXmlStreamReader::EndElement) {
        --m_depth;
    } else if (token == QXmlStreamReader::DTD && !m_xml.entityDeclarations().isEmpty()) {
        FileLimits::refuseEntities();
    } else if (token == QXmlStreamReader::Invalid) {
        throw Error::refused("damaged-file", Text::tr("The file's XML is damaged or cut short, at line %1: %2")
                                                 .arg(QString::number(m_xml.lineNumber()), m_xml.errorString()));
    }
    return token;
}

bool XmlReader::nextBelow(int depth)
{
    while (m_depth >= depth && !m_xml.isEndDocument()) {
        if (nextToken() == QXmlStreamReader::StartElement)
            return true;
    }
    return false;
}

QStringView XmlReader::attribute(QStringView name) const
{
    const auto found = std::ranges::find(m_attributes, name, &QXmlStreamAttribute::name);
    return found == m_attributes.end() ? QStringView() : found->value();
}

QString XmlReader::text()
{
    QString text;
    for (const int element = m_depth; m_depth >= element;) {
        if (nextToken() == QXmlStreamReader::Characters)
            text += m_xml.text();
        if (text.size() > FileLimits::cellLength)
            FileLimits::refuseValue();
    }
    return text;
}

} // namespace diwan
