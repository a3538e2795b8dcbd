#include "services/files/byte_survey.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/code_page.h"
#include "services/files/file_limits.h"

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
    if (start.starts_with("PK\3\4") || start.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error::refused("not-a-table",
                             Text::tr("This is a workbook (xlsx, xls or ods) or a zip archive, whatever its name says. "
                                      "Open it, save it as CSV, and import that."));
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
        // Without quotes a line is a row, so a file that is too long can be refused before it is parsed.
        m_hasQuotes = m_hasQuotes || block.find('"') != std::string_view::npos;
        if (!m_hasQuotes && m_lines > FileLimits::rows + FileLimits::rowsToHeader)
            FileLimits::refuseRows();
    }

    // A code page rarely forms a UTF-8 sequence by chance, so a few bad bytes among good ones are damage.
    [[nodiscard]] QString encoding() const
    {
        const qint64 bad = m_badSequences + (m_awaited > 0 ? 1 : 0);
        return m_goodSequences >= bad ? QStringLiteral("UTF-8") : codePageOf(m_sample);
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
    int m_awaited = 0;
    bool m_isInLine = false;
    bool m_hasQuotes = false;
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

} // namespace

ByteSurvey surveyBytes(FileBlocks& blocks, const QString& givenEncoding)
{
    blocks.rewind();
    QByteArray block = blocks.next();
    const QString encoding = evidentEncoding(viewOf(block), givenEncoding);
    const bool isWide = viewOf(block).find('\0') != std::string_view::npos && !encoding.isEmpty();

    std::array<unsigned char, crypto_generichash_BYTES> hash{};
    crypto_generichash_state hashing;
    crypto_generichash_init(&hashing, nullptr, 0, hash.size());
    ByteTally tally;
    for (; !block.isEmpty(); block = blocks.next()) {
        crypto_generichash_update(&hashing, reinterpret_cast<const unsigned char*>(block.constData()), block.size());
        if (!isWide)
            tally.add(viewOf(block));
    }
    crypto_generichash_final(&hashing, hash.data(), hash.size());
    const QByteArray hex = QByteArray(reinterpret_cast<const char*>(hash.data()), hash.size()).toHex();
    return {QString::fromLatin1(hex), encoding.isEmpty() ? tally.encoding() : encoding};
}

} // namespace diwan
