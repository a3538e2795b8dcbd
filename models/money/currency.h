// An ISO 4217 currency and the number of decimals in its minor unit.
#pragma once

#include <QStringList>

#include <array>
#include <compare>
#include <optional>

namespace diwan {

class Currency {
public:
    /// By code, in any case.
    static std::optional<Currency> find(QStringView code);
    static Currency parse(const QString& code); ///< Refuses an unknown code.
    static QStringList allCodes();

    [[nodiscard]] QString code() const { return QString::fromLatin1(m_code.data(), 3); }
    [[nodiscard]] int decimals() const { return m_decimals; }

    friend auto operator<=>(const Currency&, const Currency&) = default;

private:
    Currency(std::array<char, 3> code, char decimals)
        : m_code(code)
        , m_decimals(decimals)
    {
    }

    std::array<char, 3> m_code;
    char m_decimals;
};

} // namespace diwan
