#include "services/storage/digest.h"

#include <QStringEncoder>
#include <QVarLengthArray>
#include <QtEndian>

#include <sodium.h>

#include <charconv>

namespace diwan {

void startSodium()
{
    static const bool isReady = sodium_init() >= 0;
    if (!isReady)
        throw std::runtime_error("libsodium could not start");
}

struct Digest::State {
    crypto_generichash_state hash{};
    // Values are short, and hashing them a few thousand bytes at a time is much quicker.
    std::array<char, 2048> pending{};
    char* end = pending.data();

    void add(std::string_view bytes)
    {
        constexpr size_t longestPrefix = 21;
        if (bytes.size() + longestPrefix > size_t(pending.end() - end))
            flush();
        end = std::to_chars(end, pending.end(), bytes.size()).ptr;
        *end++ = ':';
        if (bytes.size() <= size_t(pending.end() - end)) {
            end = std::ranges::copy(bytes, end).out;
        } else {
            flush();
            update(bytes);
        }
    }

    void flush() { update({pending.data(), std::exchange(end, pending.data())}); }

    void update(std::string_view bytes)
    {
        crypto_generichash_update(&hash, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    }
};

Digest::Digest()
    : m_state(std::make_unique<State>())
{
    startSodium();
    crypto_generichash_init(&m_state->hash, nullptr, 0, crypto_generichash_BYTES);
}

Digest::Digest(Digest&&) noexcept = default;
Digest::~Digest() = default;

Digest& Digest::add(QStringView text)
{
    QStringEncoder encoder(QStringEncoder::Utf8, QStringEncoder::Flag::Stateless);
    QVarLengthArray<char, 256> bytes(encoder.requiredSpace(text.size()));
    m_state->add({bytes.data(), encoder.appendToBuffer(bytes.data(), text)});
    return *this;
}

Digest& Digest::add(qint64 number)
{
    std::array<char, 24> digits{};
    m_state->add({digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr});
    return *this;
}

Digest& Digest::addUtf8(std::string_view text)
{
    m_state->add(text);
    return *this;
}

QByteArray Digest::finish()
{
    m_state->flush();
    QByteArray bytes(crypto_generichash_BYTES, '\0');
    crypto_generichash_final(&m_state->hash, reinterpret_cast<unsigned char*>(bytes.data()), bytes.size());
    return bytes;
}

QString Digest::hex()
{
    return QString::fromLatin1(finish().toHex());
}

qint64 Digest::number()
{
    return qFromBigEndian<qint64>(finish().constData());
}

} // namespace diwan
