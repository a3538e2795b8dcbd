#include "services/files/cell_style.h"

#include "models/calendar/dates.h"
#include "services/files/cell_text.h"
#include "services/files/currency_marks.h"

#include <QLocale>

#include <cmath>

namespace diwan {

namespace {

constexpr int digitsKept = 15;

/// The first section of a format, as its placeholders and the text that it prints as it is.
struct FormatParts {
    QString symbols;
    QString literal;
};

FormatParts partsOfFormat(QStringView code)
{
    FormatParts parts;
    const auto takeUpTo = [&code](QChar closing) {
        const qsizetype end = code.indexOf(closing);
        const QStringView inside = code.left(end);
        code = end < 0 ? QStringView() : code.sliced(end + 1);
        return inside;
    };
    while (!code.isEmpty() && code.front() != u';') {
        const QChar sign = code.front();
        code = code.sliced(1);
        if (sign == u'"') {
            parts.literal += takeUpTo(u'"');
        } else if (sign == u'[') {
            // [$€-407] is a currency and a locale. Other brackets hold colours and conditions.
            if (const QStringView inside = takeUpTo(u']'); inside.startsWith(u'$'))
                parts.literal += inside.left(inside.indexOf(u'-')).sliced(1);
        } else if (sign == u'\\' || sign == u'_' || sign == u'*') {
            parts.literal += sign == u'\\' ? code.left(1) : QStringView();
            code = code.mid(1);
        } else {
            (sign.category() == QChar::Symbol_Currency ? parts.literal : parts.symbols) += sign;
        }
    }
    return parts;
}

// The format holds doubles, so 19.99 may be stored as 19.989999999999998, and 103.2 - 100.1 as 3.1000000000000085.
QString shownDigits(double value)
{
    const double toMillionths = QString::number(value, 'f', 6).toDouble();
    const double meant = std::abs(value - toMillionths) < 1e-9 ? toMillionths : value;
    const double rounded = QString::number(meant, 'e', digitsKept - 1).toDouble();
    return QString::number(rounded, 'f', QLocale::FloatingPointShortest);
}

bool isExactAsWritten(QStringView value)
{
    const auto digits = std::ranges::count_if(value, isAsciiDigit);
    const qsizetype signs = value.startsWith(u'-') ? 1 : 0;
    return digits + signs == value.size()
           || (digits <= 10 && value.contains(u'.') && digits + signs + 1 == value.size());
}

} // namespace

CellStyle CellStyle::builtIn(int id)
{
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    if (isWithin(14, 22) || isWithin(27, 36) || isWithin(45, 47) || isWithin(50, 58) || isWithin(71, 81))
        return {Shows::Date};
    return {isWithin(9, 10) ? Shows::Percentage : Shows::Number};
}

CellStyle CellStyle::ofCode(QStringView code)
{
    const auto [symbols, literal] = partsOfFormat(code);
    if (std::ranges::any_of(symbols, [](QChar c) { return QStringView(u"ymdhs").contains(c.toLower()); })
        && !symbols.contains(u'#') && !symbols.contains(u"0.0") && !symbols.contains(u"standard", Qt::CaseInsensitive))
        return {Shows::Date};
    if (symbols.contains(u'%'))
        return {Shows::Percentage};
    const QString mark = literal.trimmed();
    const bool isPadded = symbols.size() <= 30 && symbols.count(u'0') == symbols.size();
    return {.currency = !mark.isEmpty() && CurrencyMark::find(mark) != nullptr ? mark : QString(),
            .leastDigits = isPadded ? symbols.size() : 0,
            .marksDebit = foldedKey(mark) == u"dr"};
}

QString CellStyle::textOf(const QString& value, QDate dayZero) const
{
    constexpr double lastDayOf9999 = 2'958'465;
    bool isNumber = false;
    const double number = value.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        return value;
    if (shows == Shows::Percentage)
        return shownDigits(number * 100) + u'%';
    if (shows == Shows::Date && number >= 0 && number <= lastDayOf9999) {
        // To the second, since a sum of times can fall a hair short of midnight.
        const qint64 seconds = std::llround(number * 86'400);
        return seconds < 86'400 ? QTime(0, 0).addSecs(int(seconds)).toString(Qt::ISODate)
                                : isoText(dayZero.addDays(seconds / 86'400));
    }
    const QString digits = isExactAsWritten(value) && !marksDebit ? value : shownDigits(marksDebit ? -number : number);
    if (!currency.isEmpty())
        return digits + u' ' + currency;
    return std::ranges::all_of(digits, isAsciiDigit) ? digits.rightJustified(leastDigits, u'0') : digits;
}

} // namespace diwan
