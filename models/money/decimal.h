// An exact decimal of up to 18 digits: a rate, a weight or a price.
#pragma once

#include <QString>

namespace diwan {

class Decimal {
public:
    static constexpr int maxScale = 18;

    constexpr Decimal() = default;

    /// `units` ÷ 10^`scale`: Decimal(25, 1) is 2.5.
    constexpr explicit Decimal(qint64 units, int scale = 0)
        : m_units(units)
        , m_scale(scale)
    {
        for (; m_scale > 0 && m_units % 10 == 0; --m_scale)
            m_units /= 10;
    }

    /// Reads an optional sign, digits and a decimal point. Refuses anything else, empty text included.
    static Decimal parse(const QString& text);

    [[nodiscard]] constexpr qint64 units() const { return m_units; }
    [[nodiscard]] constexpr int scale() const { return m_scale; } ///< Decimals, without trailing zeros.
    [[nodiscard]] QString toString(int leastDecimals = 0) const;

    friend constexpr bool operator==(Decimal, Decimal) = default;

private:
    qint64 m_units = 0;
    int m_scale = 0;
};

} // namespace diwan
