#include "services/monitoring/history/stretch_text.h"

#include <algorithm>

namespace diwan {

namespace {

// Each number takes seven bits a byte, the lowest first, and the whole is in base64. Most are under 128.
constexpr int packedBits = 42;
constexpr qint64 largestPacked = (qint64{1} << packedBits) - 1;

struct Packer {
    void number(qint64 value)
    {
        value = std::clamp<qint64>(value, 0, largestPacked);
        for (; value >= 0x80; value >>= 7)
            bytes += char(0x80 | (value & 0x7f));
        bytes += char(value);
    }

    void length(const std::vector<qint64>& counts) { number(std::ssize(counts)); }

    QByteArray bytes;
};

struct Unpacker {
    void number(qint64& value)
    {
        value = 0;
        for (int shift = 0; shift < packedBits && next < bytes.size(); shift += 7) {
            const auto byte = quint8(bytes.at(next++));
            value |= qint64(byte & 0x7f) << shift;
            if (byte < 0x80)
                return;
        }
        isSound = false;
    }

    void length(std::vector<qint64>& counts)
    {
        qint64 size = 0;
        number(size);
        isSound = isSound && size_t(size) <= TimeSpread::mostBuckets;
        counts.resize(isSound ? size : 0);
    }

    QByteArray bytes;
    qsizetype next = 0;
    bool isSound = true;
};

void walkLoad(auto& coder, auto& load)
{
    for (const auto peak : load.peaks)
        coder.number(load.*peak);
    for (const auto sum : load.sums)
        coder.number(load.*sum);
}

/// The one order of the numbers, for both directions.
void walkStretch(auto& coder, auto& stretch)
{
    coder.number(stretch.fromMs);
    coder.number(stretch.toMs);
    coder.number(stretch.coveredMs);
    walkLoad(coder, stretch.process);
    for (auto& executor : stretch.executors) {
        walkLoad(coder, executor);
        for (auto* spread : {&executor.timeQueued, &executor.timeRunning}) {
            coder.number(spread->longestUs);
            coder.length(spread->counts);
            for (auto& count : spread->counts)
                coder.number(count);
        }
    }
}

} // namespace

QString packStretch(const Stretch& stretch)
{
    Packer packer;
    walkStretch(packer, stretch);
    return QString::fromLatin1(packer.bytes.toBase64());
}

std::optional<Stretch> unpackStretch(const QString& text)
{
    Unpacker unpacker{QByteArray::fromBase64(text.toLatin1())};
    Stretch stretch;
    walkStretch(unpacker, stretch);
    if (!unpacker.isSound || unpacker.next != unpacker.bytes.size() || stretch.fromMs > stretch.toMs)
        return std::nullopt;
    return stretch;
}

} // namespace diwan
