#include "services/files/byte_survey.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/code_page.h"
#include "services/files/file_limits.h"
#include "services/files/text_stream.h"

#include <QRegularExpression>

#include <sodium.h>

#include <bit>
#include <string_view>

namespace diwan {

namespace {

using namespace std::string_view_literals;

bool isLineEndByte(char byte)
{
    return byte == '\n' || byte == '\r';
}

QString markedEncoding(std::string_view start)
{
    // UTF-32LE comes first, because its mark begins with that of UTF-16LE.
    constexpr std::array marks{std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"}, std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                               std::pair{"\xFF\xFE"sv, "UTF-16LE"}, std::pair{"\xFE\xFF"sv, "UTF-16BE"},
                               std::pair{"\xEF\xBB\xBF"sv, "UTF-8"}};
    for (const auto& [mark, name] : marks) {
        if (start.starts_with(mark))
            return QString::fromLatin1(name);
    }
    return {};
}

// Digits, separators and line ends have a zero byte in UTF-16, and always on the same side.
QString unmarkedUtf16(std::string_view start)
{
    std::array<size_t, 2> zeros{};
    for (size_t at = 0; at < start.size(); ++at)
        zeros.at(at % 2) += start[at] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more < 2 || more * 20 < start.size() || fewer * 10 > more)
        return {};
    return zeros[1] > zeros[0] ? QStringLiteral("UTF-16LE") : QStringLiteral("UTF-16BE");
}

void refuseKnownBinary(std::string_view start)
{
    if (start.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error::refused("not-a-table",
                             Text::tr("This is an old workbook (xls) or one with a password, whatever its name says. "
                                      "Open it, and save it as xlsx or CSV with no password."));
    }
    if (start.starts_with("\x1F\x8B"))
        throw Error::refused("not-a-table", Text::tr("This file is compressed. Unpack it, and save it as CSV."));
    if (start.starts_with("%PDF-"))
        throw Error::refused("not-a-table", Text::tr("This is a PDF document. Export its table, and save it as CSV."));
}

void refuseOtherBinary(std::string_view start)
{
    // Some exporters pad the end of a text file with these.
    start = start.substr(0, start.find_last_not_of("\0\x1A"sv) + 1);
    const auto controls = static_cast<size_t>(
        std::ranges::count_if(start, [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < 0x1B); }));
    if (controls > 2 && controls * 50 > start.size()) {
        throw Error::refused("not-a-table",
                             Text::tr("This is not a text file. Open it in the program that made it, and save it as "
                                      "CSV."));
    }
}

// What the bytes of a file with a one-byte line end tell about it.
class ByteTally {
public:
    void add(std::string_view block)
    {
        size_t sampledTo = 0;
        for (size_t at = 0; at < block.size(); ++at) {
            const auto byte = static_cast<unsigned char>(block[at]);
            if (byte >= 0x80 || m_awaited > 0)
                followUtf8(byte);
            if (byte >= 0x80 && at >= sampledTo && m_sample.size() < sampleBytes)
                sampledTo = sampleAround(block, at, sampledTo);
            const bool endsLine = isLineEndByte(block[at]);
            m_lines += endsLine && m_isInLine ? 1 : 0;
            m_isInLine = !endsLine;
        }
        // A file that is too long is refused before it is parsed: by its entries' tags, or by its lines where a line is
        // a row.
        for (const char* tag : {":61:", "<Ntry>", "<STMTTRN>"})
            m_entries += QByteArrayView(block).count(tag);
        m_hasLongRows = m_hasLongRows || m_entries > 0 || block.find_first_of("\"<") != std::string_view::npos;
        if (m_hasLongRows ? m_entries > FileLimits::rows : m_lines > FileLimits::rows + FileLimits::rowsToHeader)
            FileLimits::refuseRows();
    }

    // A code page rarely forms a UTF-8 sequence by chance, so a few bad bytes among good ones are damage.
    [[nodiscard]] QString encoding(const QString& declared) const
    {
        const qint64 bad = m_badSequences + (m_awaited > 0 ? 1 : 0);
        if (m_goodSequences >= bad)
            return "UTF-8";
        return declared.isEmpty() ? codePageOf(m_sample) : declared;
    }

private:
    static constexpr size_t sampleBytes = 65'536;

    void followUtf8(unsigned char byte)
    {
        if (m_awaited > 0 && (byte & 0xC0) == 0x80) {
            m_goodSequences += --m_awaited == 0 ? 1 : 0;
            return;
        }
        const bool leads = byte >= 0xC2 && byte <= 0xF4;
        m_badSequences += m_awaited > 0 || (byte >= 0x80 && !leads) ? 1 : 0;
        m_awaited = leads ? std::countl_one(byte) - 1 : 0;
    }

    size_t sampleAround(std::string_view block, size_t at, size_t sampledTo)
    {
        constexpr size_t reach = 40;
        const size_t from = std::max(sampledTo, at - std::min(at, reach));
        const size_t to = std::min(block.size(), at + reach);
        m_sample += block.substr(from, to - from);
        return to;
    }

    std::string m_sample;
    qint64 m_goodSequences = 0;
    qint64 m_badSequences = 0;
    qint64 m_lines = 0;
    qint64 m_entries = 0;
    int m_awaited = 0;
    bool m_isInLine = false;
    bool m_hasLongRows = false;
};

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<size_t>(bytes.size())};
}

QString evidentEncoding(std::string_view start, const QString& given)
{
    refuseKnownBinary(start);
    if (QString marked = markedEncoding(start); !marked.isEmpty())
        return marked;
    // "UTF-16" alone does not give the byte order.
    if (QString wide = unmarkedUtf16(start); !wide.isEmpty() && !given.contains("32"))
        return wide;
    if (given.isEmpty())
        refuseOtherBinary(start);
    return given;
}

// It counts only where the bytes are not UTF-8: an editor that saves in another encoding leaves it as it is.
QString declaredCodePage(const QByteArray& start)
{
    static const QRegularExpression declaration(
        R"(<\?xml[^>]*encoding=["']((?:ISO-8859|windows)-\d+)|^CHARSET:(125\d))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    const auto match = declaration.match(QString::fromLatin1(start.left(500)));
    const QString name = match.capturedLength(2) > 0 ? "windows-" + match.captured(2) : match.captured(1);
    return TextStream::knows(name) ? name : QString();
}

FileFormat formatOfText(FileBlocks& blocks, const QString& encoding)
{
    using Pattern = QRegularExpression;
    static const Pattern markup(R"(\A[\s\x{FEFF}]*+(<|OFXHEADER\s*:))", Pattern::CaseInsensitiveOption);
    static const Pattern ofx(R"(<(\w+:)?OFX[\s>])", Pattern::CaseInsensitiveOption);
    static const Pattern firstTag(R"((^|\{4:)[\x01\x{FEFF} ]*+:2[05]:)", Pattern::MultilineOption);
    static const Pattern laterTag(R"(^ *+:(60[FM]?:|61:\d{6}))", Pattern::MultilineOption);
    QString start;
    TextStream(blocks, encoding).appendTo(start);
    start = start.left(FileLimits::cellLength).replace(u'\r', u'\n');
    if (!markup.match(start).hasMatch())
        return firstTag.match(start).hasMatch() && laterTag.match(start).hasMatch() ? FileFormat::Mt940
                                                                                    : FileFormat::Csv;
    if (start.contains(u"<!ENTITY"))
        FileLimits::refuseEntities();
    if (start.contains(u"BkToCstmrStmt") || start.contains(u"xsd:camt.053"))
        return FileFormat::Camt;
    return ofx.match(start).hasMatch() ? FileFormat::Ofx : FileFormat::Csv;
}

} // namespace

ByteSurvey surveyBytes(FileBlocks& blocks, const QString& givenEncoding)
{
    blocks.rewind();
    QByteArray block = blocks.next();
    const bool isArchive = block.startsWith("PK\3\4");
    QString encoding = isArchive ? QString() : evidentEncoding(viewOf(block), givenEncoding);
    const QString declared = declaredCodePage(block);
    const bool isWide = block.contains('\0') && !encoding.isEmpty();

    std::array<unsigned char, crypto_generichash_BYTES> hash{};
    crypto_generichash_state hashing;
    crypto_generichash_init(&hashing, nullptr, 0, hash.size());
    ByteTally tally;
    for (; !block.isEmpty(); block = blocks.next()) {
        crypto_generichash_update(&hashing, reinterpret_cast<const unsigned char*>(block.constData()), block.size());
        if (!isWide && !isArchive)
            tally.add(viewOf(block));
    }
    crypto_generichash_final(&hashing, hash.data(), hash.size());
    const QByteArray hex = QByteArray(reinterpret_cast<const char*>(hash.data()), hash.size()).toHex();
    if (isArchive)
        return {QString::fromLatin1(hex), {}, FileFormat::Xlsx};
    if (encoding.isEmpty())
        encoding = tally.encoding(declared);
    return {QString::fromLatin1(hex), encoding, formatOfText(blocks, encoding)};
}

} // namespace diwan
