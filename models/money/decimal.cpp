#include "models/money/decimal.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

Decimal Decimal::parse(const QString& text)
{
    QStringView rest = QStringView(text).trimmed();
    if (rest.isEmpty())
        refuseValue(Text::tr("A number is required."));
    const bool negative = rest.startsWith(u'-');
    if (negative || rest.startsWith(u'+'))
        rest = rest.mid(1);

    const qsizetype point = rest.indexOf(u'.');
    const QStringView whole = point < 0 ? rest : rest.left(point);
    QStringView decimals = point < 0 ? QStringView() : rest.mid(point + 1);
    const auto isDigit = [](QChar c) { return c >= u'0' && c <= u'9'; };
    if (whole.size() + decimals.size() == 0 || !std::ranges::all_of(whole, isDigit)
        || !std::ranges::all_of(decimals, isDigit))
        refuseValue(Text::tr("This is not a number. Use digits and a decimal point, as in 1250.50."));

    while (decimals.endsWith(u'0'))
        decimals.chop(1);
    if (decimals.size() > maxScale)
        refuseValue(Text::tr("A number can have at most %1 decimals.").arg(maxScale));

    qint64 units = 0;
    for (const QStringView part : {whole, decimals}) {
        for (const QChar digit : part) {
            if (qMulOverflow(units, qint64{10}, &units) || qAddOverflow(units, qint64{digit.digitValue()}, &units))
                refuseValue(Text::tr("This number is too large to be kept exactly."));
        }
    }
    return Decimal(negative ? -units : units, static_cast<int>(decimals.size()));
}

QString Decimal::toString(int leastDecimals) const
{
    const quint64 magnitude = m_units < 0 ? 0 - static_cast<quint64>(m_units) : static_cast<quint64>(m_units);
    const int decimals = std::max(m_scale, leastDecimals);
    QString digits = QString::number(magnitude).rightJustified(m_scale + 1, u'0') + QString(decimals - m_scale, u'0');
    if (decimals > 0)
        digits.insert(digits.size() - decimals, u'.');
    return m_units < 0 ? u'-' + digits : digits;
}

} // namespace diwan
