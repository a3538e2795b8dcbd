#include "services/files/code_page.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/text_stream.h"

#include <uchardet.h>

#include <memory>

namespace diwan {

namespace {

// The words of a sample that hold a byte above 127, by what they could be.
struct ScriptTally {
    qint64 arabic = 0;
    qint64 western = 0;
    qint64 other = 0;
};

bool isAsciiLetterByte(unsigned char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

bool isArabicIn1256(unsigned char byte)
{
    constexpr std::string_view french = "\xD7\xE0\xE2\xE7\xE8\xE9\xEA\xEB\xEE\xEF\xF4\xF7\xF9\xFB\xFC";
    constexpr std::string_view persianAndPunctuation = "\x81\x8A\x8D\x8E\x8F\x90\x98\x9A\x9D\x9F\xA1\xAA\xBA\xBF\xC0";
    const auto c = static_cast<char>(byte);
    return byte > 0xC0 ? french.find(c) == std::string_view::npos
                       : persianAndPunctuation.find(c) != std::string_view::npos;
}

bool isUsualIn1252(unsigned char byte)
{
    // Icelandic letters, which are far more often Turkish ones in another code page.
    constexpr std::string_view rare = "\xD0\xDD\xDE\xF0\xFD\xFE";
    constexpr std::string_view signs =
        "\x80\x85\x8A\x8C\x91\x92\x93\x94\x95\x96\x97\x99\x9A\x9C\x9E\xA1\xA2\xA3\xA5\xA7"
        "\xA9\xAA\xAB\xAD\xAE\xB0\xB1\xB2\xB4\xB5\xB7\xBA\xBB\xBC\xBD\xBE\xBF";
    const auto c = static_cast<char>(byte);
    return byte < 0x80
           || (byte >= 0xC0 ? rare.find(c) == std::string_view::npos : signs.find(c) != std::string_view::npos);
}

void tallyWord(std::string_view word, ScriptTally& tally)
{
    const auto high = std::ranges::count_if(word, [](unsigned char byte) { return byte >= 0x80; });
    if (high == 0)
        return;
    const bool isAllHigh = high == std::ssize(word);
    if (isAllHigh && high >= 2 && std::ranges::all_of(word, isArabicIn1256))
        ++tally.arabic;
    else if ((!isAllHigh || high <= 2) && std::ranges::all_of(word, isUsualIn1252))
        ++tally.western;
    else
        ++tally.other;
}

ScriptTally tallyScripts(std::string_view sample)
{
    constexpr unsigned char noBreakSpace = 0xA0;
    ScriptTally tally;
    size_t start = 0;
    for (size_t at = 0; at <= sample.size(); ++at) {
        const auto byte = static_cast<unsigned char>(at < sample.size() ? sample[at] : ' ');
        if (isAsciiLetterByte(byte) || (byte >= 0x80 && byte != noBreakSpace))
            continue;
        tallyWord(sample.substr(start, at - start), tally);
        start = at + 1;
    }
    return tally;
}

QString detectedCodePage(std::string_view sample)
{
    const std::unique_ptr<std::remove_pointer_t<uchardet_t>, void (*)(uchardet_t)> detector(uchardet_new(),
                                                                                            uchardet_delete);
    if (uchardet_handle_data(detector.get(), sample.data(), sample.size()) != 0)
        return {};
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
}

} // namespace

QString codePageOf(std::string_view sample)
{
    // uchardet goes by the letter frequencies of prose, and is often wrong about a short list of names. So the two
    // code pages that are met most are told by the shape of their words, and it is asked about the rest.
    const ScriptTally words = tallyScripts(sample);
    if (words.arabic > 4 * words.other)
        return "windows-1256";
    if (words.arabic == 0 && words.other * 10 <= words.western)
        return "windows-1252";

    QString detected = detectedCodePage(sample);
    if (detected == u"iso-8859-1")
        return "windows-1252";
    if (detected == u"iso-8859-9")
        return "windows-1254";
    if (TextStream::knows(detected))
        return detected;
    throw Error::refused("unreadable-file",
                         Text::tr("The file is not UTF-8, and its encoding cannot be told. Name it with --encoding, "
                                  "such as windows-1256, or save the file as CSV UTF-8."));
}

} // namespace diwan
