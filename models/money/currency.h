// An ISO 4217 currency and the number of decimals in its minor unit.
#pragma once

#include <QStringList>

#include <array>
#include <compare>
#include <optional>
#include <string_view>

namespace diwan {

class Currency {
public:
    /// By code, in any case.
    static std::optional<Currency> find(QStringView code);
    static std::optional<Currency> withLetters(std::string_view capitals);
    static Currency parse(const QString& code); ///< Refuses an unknown code.
    static QStringList allCodes();

    [[nodiscard]] QString code() const { return QString::fromLatin1(m_code.data(), 3); }
    [[nodiscard]] std::string_view letters() const { return {m_code.data(), m_code.size()}; }
    [[nodiscard]] int decimals() const { return m_decimals; }

    friend bool operator==(const Currency& one, const Currency& other) { return one.number() == other.number(); }
    friend auto operator<=>(const Currency& one, const Currency& other) { return one.number() <=> other.number(); }

private:
    Currency(std::array<char, 3> code, char decimals)
        : m_code(code)
        , m_decimals(decimals)
    {
    }

    [[nodiscard]] int number() const { return m_code[0] << 16 | m_code[1] << 8 | m_code[2]; }

    std::array<char, 3> m_code;
    char m_decimals;
};

} // namespace diwan
