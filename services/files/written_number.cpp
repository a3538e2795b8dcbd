#include "services/files/written_number.h"

#include "services/files/cell_text.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr char16_t arabicDecimalMark = u'٫';
constexpr char16_t arabicGroupMark = u'٬';
constexpr qsizetype longestNumberText = 100;

// A number's text with its sign and currency taken off.
struct NumberBody {
    QStringView digits;
    bool isNegative = false;
    std::optional<int> exponent;
};

// Groups are of three digits, or in India of two before the last, all parted by the same mark.
bool isWellGrouped(QStringView whole, QChar decimalMark)
{
    const auto* const firstMark = std::ranges::find_if_not(whole, isAsciiDigit);
    if (firstMark == whole.end())
        return true;
    const QChar mark = *firstMark;
    const QChar otherMark = decimalMark == u'.' ? u',' : u'.';
    const qsizetype lead = firstMark - whole.begin();
    if ((mark != otherMark && mark != u' ' && mark != u'\'' && mark != arabicGroupMark) || lead < 1 || lead > 3
        || whole.front() == u'0')
        return false;

    const auto fits = [&](qsizetype middle) {
        const qsizetype last = whole.size() - 4;
        if (lead > middle || last < lead || (last - lead) % (middle + 1) != 0)
            return false;
        for (qsizetype at = lead; at < whole.size(); ++at) {
            const bool wantsMark = at <= last && (at - lead) % (middle + 1) == 0;
            if (wantsMark ? whole[at] != mark : !isAsciiDigit(whole[at]))
                return false;
        }
        return true;
    };
    return fits(3) || (mark != u'.' && fits(2));
}

bool appendDigits(qint64& units, QStringView text)
{
    return std::ranges::all_of(text, [&units](QChar c) {
        return !isAsciiDigit(c)
               || (!qMulOverflow(units, qint64{10}, &units)
                   && !qAddOverflow(units, qint64{c.unicode() - u'0'}, &units));
    });
}

std::optional<Decimal> readWithMark(const NumberBody& body, QChar mark, WrittenNumber::Flaw& flaw)
{
    const auto* const found =
        std::ranges::find_if(body.digits, [mark](QChar c) { return c == mark || c == arabicDecimalMark; });
    const QStringView whole(body.digits.begin(), found);
    QStringView decimals = found == body.digits.end() ? QStringView() : QStringView(found + 1, body.digits.end());
    if (!std::ranges::all_of(decimals, isAsciiDigit)
        || !(body.exponent ? std::ranges::all_of(whole, isAsciiDigit) : isWellGrouped(whole, mark)))
        return std::nullopt;

    while (decimals.endsWith(u'0'))
        decimals.chop(1);
    // Excel shows a number of twelve digits or more like this, and saves only what it shows.
    if (body.exponent >= 11 && whole.size() == 1 && decimals.size() == 5) {
        flaw = WrittenNumber::Flaw::Shortened;
        return std::nullopt;
    }
    qint64 units = 0;
    bool fits = appendDigits(units, whole) && appendDigits(units, decimals);
    int scale = static_cast<int>(decimals.size()) - body.exponent.value_or(0);
    for (; fits && scale < 0; ++scale)
        fits = appendDigits(units, u"0");
    if (!fits || scale > Decimal::maxScale) {
        flaw = WrittenNumber::Flaw::TooLong;
        return std::nullopt;
    }
    return Decimal(body.isNegative ? -units : units, scale);
}

WrittenNumber readBothWays(const NumberBody& body, const CurrencyMark* currency)
{
    WrittenNumber number;
    number.currency = currency;
    number.hasPoint = body.digits.contains(u'.');
    number.withPoint = readWithMark(body, u'.', number.flaw);
    number.withComma = readWithMark(body, u',', number.flaw);
    return number;
}

bool takeExponent(NumberBody& body)
{
    const qsizetype at = body.digits.indexOf(u'e', 0, Qt::CaseInsensitive);
    if (at < 0)
        return true;
    const QStringView power = body.digits.sliced(at + 1);
    bool isInteger = false;
    body.exponent = power.toInt(&isInteger);
    body.digits.truncate(at);
    return isInteger && power.size() <= 4 && !power.contains(u' ');
}

// A mark just before the digits is a decimal mark in "$.50", and ends an abbreviation in "Rs.50". "RM.50" is either.
std::optional<qsizetype> bodyStart(QStringView text, qsizetype firstDigit)
{
    const QChar before = firstDigit > 0 ? text[firstDigit - 1] : QChar();
    if (before != u'.' && before != u',' && before != arabicDecimalMark)
        return firstDigit;
    if (firstDigit < 2 || !text[firstDigit - 2].isLetter())
        return firstDigit - 1;
    const QStringView word = text.first(firstDigit);
    for (const QStringView dotted : {u"Rp.", u"Rs.", u"Fr.", u"Tk.", u"kr."}) {
        if (word.endsWith(dotted, Qt::CaseInsensitive))
            return firstDigit;
    }
    return std::nullopt;
}

// "50,-", "50.--" and "50/-" mean fifty exactly, not minus fifty.
void dropNoCentsSign(QString& after)
{
    for (const QStringView sign : std::initializer_list<QStringView>{u",--", u".--", u",-", u".-", u"/-", u"/="}) {
        if (after.startsWith(sign)) {
            after.remove(0, sign.size());
            return;
        }
    }
    if (after == u".")
        after.clear();
}

// False if the signs contradict each other, or a bracket lacks its partner.
bool takeSign(QString& before, QString& after, NumberBody& body)
{
    const auto take = [](QString& text, QChar sign) {
        const qsizetype size = text.size();
        return size - text.remove(sign).size();
    };
    const qsizetype brackets = take(before, u'(');
    const qsizetype minuses = take(before, u'-') + take(after, u'-');
    body.isNegative = brackets + minuses > 0;
    return brackets == take(after, u')') && brackets + minuses + take(before, u'+') + take(after, u'+') <= 1;
}

WrittenNumber scanDressedNumber(QStringView cell)
{
    const QString plain = plainDigits(cell);
    const QStringView text = QStringView(plain).sliced(plain.startsWith(u'\'') ? 1 : 0);
    const qsizetype firstDigit = std::ranges::find_if(text, isAsciiDigit) - text.begin();
    const auto start = firstDigit < text.size() ? bodyStart(text, firstDigit) : std::nullopt;
    if (!start)
        return {};
    const qsizetype end = text.rend() - std::find_if(text.rbegin(), text.rend(), isAsciiDigit);

    NumberBody body{text.sliced(*start, end - *start)};
    QString before = text.first(*start).toString();
    QString after = text.sliced(end).toString();
    dropNoCentsSign(after);
    if (!takeSign(before, after, body) || !takeExponent(body))
        return {};

    const CurrencyMark* currency = nullptr;
    for (const QStringView side : {QStringView(before).trimmed(), QStringView(after).trimmed()}) {
        if (side.isEmpty())
            continue;
        const CurrencyMark* mark = CurrencyMark::find(side);
        currency = mark != nullptr && currency != nullptr ? CurrencyMark::both(mark, currency) : mark;
        if (currency == nullptr)
            return {};
    }
    return readBothWays(body, currency);
}

} // namespace

WrittenNumber WrittenNumber::scan(QStringView text, Field::Suffix suffix)
{
    if (text.isEmpty() || text.size() > longestNumberText)
        return {};
    if (suffix == Field::Suffix::Percent && QStringView(u"%٪").contains(text.back()))
        return scan(text.chopped(1).trimmed());
    if (suffix == Field::Suffix::Side && !isAsciiDigit(text.back())) {
        static const QRegularExpression side(R"(\A([^-(]*\d) ?(?:(CR|C|H)|DR|DB|D|S)\.?\z)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (const auto match = side.match(plainDigits(text)); match.hasMatch())
            return scan(match.capturedLength(2) > 0 ? match.captured(1) : u'-' + match.captured(1));
    }
    const bool isNegative = text.front() == u'-';
    const QStringView digits = text.sliced(isNegative ? 1 : 0);
    const bool isBare = isAsciiDigit(text.back()) && std::ranges::all_of(digits, [](QChar c) {
                            return isAsciiDigit(c) || c == u'.' || c == u',';
                        });
    return isBare ? readBothWays({digits, isNegative}, nullptr) : scanDressedNumber(text);
}

} // namespace diwan
