// BLAKE2b-256 over a sequence of values, each with its length, so that no two sequences read alike.
#pragma once

#include <QString>

#include <memory>
#include <string_view>

namespace diwan {

/// Before any other use of libsodium. It may be called again, from any thread.
void startSodium();

class Digest {
public:
    Digest();
    Digest(Digest&&) noexcept;
    ~Digest();

    /// Adds "LENGTH:TEXT", the length being in bytes of UTF-8.
    Digest& add(QStringView text);
    Digest& add(qint64 number); ///< As its decimal text.
    Digest& addUtf8(std::string_view text);

    /// These end the digest.
    [[nodiscard]] QString hex();
    [[nodiscard]] qint64 number(); ///< Its first eight bytes.

private:
    struct State;
    QByteArray finish();

    std::unique_ptr<State> m_state;
};

} // namespace diwan
