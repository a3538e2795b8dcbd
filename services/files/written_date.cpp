#include "services/files/written_date.h"

#include "models/calendar/dates.h"
#include "models/calendar/hijri_calendar.h"
#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/files/cell_text.h"

#include <QRegularExpression>
#include <QVarLengthArray>

namespace diwan {

namespace {

using DateShape = WrittenDate::Shape;

constexpr qsizetype longestDateText = 100;

struct DateNumber {
    int value = 0;
    qsizetype digits = 0;

    [[nodiscard]] bool isYear() const { return digits == 4; }
    [[nodiscard]] bool isShort() const { return digits <= 2; }
};

struct DateTokens {
    QVarLengthArray<DateNumber, 6> numbers;
    std::optional<NamedMonth> month;
    qsizetype numbersBeforeMonth = 0;
    Era era = Era::Unstated;
};

struct CalendarDay {
    int year = 0;
    int month = 0;
    int day = 0;
    bool isHijri = false;
};

// -1 unless it is all digits.
int valueOfDigits(QStringView digits)
{
    int value = 0;
    for (const QChar c : digits) {
        if (!isAsciiDigit(c))
            return -1;
        value = value * 10 + (c.unicode() - u'0');
    }
    return value;
}

std::optional<WrittenDate> scanIsoDate(QStringView text)
{
    if (text.size() < 10 || text[4] != u'-' || text[7] != u'-')
        return std::nullopt;
    const auto isOfTime = [](QChar c) { return isAsciiDigit(c) || QStringView(u":.+-Z").contains(c); };
    const bool hasTime = text.size() >= 16 && (text[10] == u'T' || text[10] == u' ') && text[13] == u':'
                         && std::ranges::all_of(text.sliced(11), isOfTime);
    const std::array parts{valueOfDigits(text.first(4)), valueOfDigits(text.sliced(5, 2)),
                           valueOfDigits(text.sliced(8, 2))};
    if ((text.size() > 10 && !hasTime) || std::ranges::min(parts) < 0)
        return std::nullopt;
    return WrittenDate{DateShape::Fixed, parts};
}

// Days since 30 December 1899, perhaps with the time as a fraction. Only five digits count: 2025 is a year.
std::optional<WrittenDate> scanSerial(QStringView text)
{
    constexpr int lastOf2099 = 73'050;
    const int serial = text.size() < 5 ? -1 : valueOfDigits(text.first(5));
    if (serial < 10'000 || serial > lastOf2099)
        return std::nullopt;
    if (text.size() > 5
        && !(QStringView(u".,٫").contains(text[5]) && std::ranges::all_of(text.sliced(6), isAsciiDigit)))
        return std::nullopt;
    const QDate date = QDate(1899, 12, 30).addDays(serial);
    return WrittenDate{DateShape::Fixed, {date.year(), date.month(), date.day()}};
}

// 20250305 or 05032025. They cannot be confused, because the first half of a year is no month.
std::optional<WrittenDate> scanCompactDate(const QString& text)
{
    if (text.size() < 8 || valueOfDigits(QStringView(text).first(8)) < 0)
        return std::nullopt;
    static const QRegularExpression time(R"(\A\d{8}(T\d{4}|T?\d{6})(\.\d+)?(Z|[+-]\d\d:?\d\d)?\z)");
    if (text.size() > 8 && !time.match(text).hasMatch())
        return std::nullopt;
    const auto part = [&text](qsizetype at, qsizetype size) {
        return valueOfDigits(QStringView(text).sliced(at, size));
    };
    if (part(4, 2) <= 12)
        return WrittenDate{DateShape::Fixed, {part(0, 4), part(4, 2), part(6, 2)}};
    return WrittenDate{DateShape::YearLast, {part(0, 2), part(2, 2), part(4, 4)}};
}

// The day is taken as written, so the time and its zone are dropped.
QString withoutTime(QString text)
{
    if (text.size() <= 10)
        return text;
    static const QRegularExpression time(
        R"((?:(?:(?<=\d)T|(?<!\d))[0-2]?\d:[0-5]\d(?::[0-6]\d(?:[.,]\d+)?)?)"
        R"(|(?<=\d{4} |\d{4}, |[/.-]\d\d )[0-2]?\d(?:\.[0-5]\d(?:\.[0-5]\d)?(?![.\d])|(?= ?[AaPp][Mm]))))"
        R"((?: ?(?:[AaPp]\.? ?[Mm]\.?|PG|PTG|ص|م)(?!\pL))?)"
        R"((?: ?(?!OCT|SEPT)(?:Z|UTC|WIB|WITA|MSK|Uhr|[A-Z]{2,4}T)(?!\pL))?(?: ?[+-]\d\d?(?::?\d\d)?)?)"
        R"((?: ?\([\pL ]+\)| ?\[?[A-Z][a-z]+/\w+\]?)?)");
    if (const auto match = time.match(text); match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
    return text.trimmed();
}

bool takeDateWords(QStringView letters, DateTokens& tokens)
{
    QString name;
    for (const QString& word : foldedWords(letters)) {
        if (const Era era = eraNamed(word); era != Era::Unstated)
            tokens.era = era;
        else if (!isDateFiller(word))
            name += word;
    }
    // "A.H." leaves its first letter behind.
    if (name.isEmpty() || (name == u"a" && tokens.era == Era::Hijri))
        return true;
    if (tokens.month)
        return false;
    tokens.month = monthNamed(name);
    tokens.numbersBeforeMonth = tokens.numbers.size();
    return tokens.month.has_value();
}

std::optional<DateTokens> dateTokensOf(QStringView text)
{
    DateTokens tokens;
    while (!text.isEmpty()) {
        const bool isNumber = isAsciiDigit(text.front());
        const QStringView run(text.begin(),
                              std::ranges::find_if(text, [isNumber](QChar c) { return isAsciiDigit(c) != isNumber; }));
        text = text.sliced(run.size());
        if (isNumber && run.size() <= 4)
            tokens.numbers.append({valueOfDigits(run), run.size()});
        else if (isNumber || std::ranges::any_of(run, [](QChar c) { return QStringView(u":?*#%$+\uFFFD").contains(c); })
                 || (std::ranges::any_of(run, [](QChar c) { return c.isLetter(); }) && !takeDateWords(run, tokens)))
            return std::nullopt;
    }
    return tokens;
}

WrittenDate dateFromNumbers(const DateTokens& tokens)
{
    const auto& n = tokens.numbers;
    if (n.size() == 2 && n[0].isYear() && n[1].isShort())
        return {DateShape::Month, {n[0].value, n[1].value, 1}, tokens.era};
    if (n.size() == 2 && n[0].isShort() && n[1].isYear())
        return {DateShape::Month, {n[1].value, n[0].value, 1}, tokens.era};
    if (n.size() != 3 || !n[1].isShort())
        return {};
    const std::array parts{n[0].value, n[1].value, n[2].value};
    if (n[0].isYear() && n[2].isShort())
        return {DateShape::Fixed, parts, tokens.era};
    if (n[0].isShort() && n[2].isYear())
        return {DateShape::YearLast, parts, tokens.era};
    if (n[0].isShort() && n[2].digits == 2)
        return {DateShape::AllShort, parts, tokens.era, true};
    return {};
}

WrittenDate dateFromNamedMonth(const DateTokens& tokens, QStringView text)
{
    const auto& n = tokens.numbers;
    const auto [month, era] = *tokens.month;
    if (tokens.era != Era::Unstated && tokens.era != era)
        return {};
    if (n.size() == 1 && n[0].isYear())
        return {DateShape::Month, {n[0].value, month, 1}, era};
    // Excel writes a month as "Mar-25", and a day without its year as "25-Mar".
    if (n.size() == 1 && n[0].digits == 2 && tokens.numbersBeforeMonth == 0 && text.contains(u'-'))
        return {DateShape::Month, {n[0].value, month, 1}, era, true};
    if (n.size() != 2)
        return {};
    if (n[0].isYear() && n[1].isShort())
        return {DateShape::Fixed, {n[0].value, month, n[1].value}, era};
    if (n[0].isShort() && n[1].isYear())
        return {DateShape::Fixed, {n[1].value, month, n[0].value}, era};
    if (!n[0].isShort() || n[1].digits != 2)
        return {};
    const DateShape shape = tokens.numbersBeforeMonth == 1 ? DateShape::ShortAroundMonth : DateShape::Fixed;
    return {shape, {n[1].value, month, n[0].value}, era, true};
}

std::optional<CalendarDay> arranged(const WrittenDate& date, DateOrder order, int thisYear)
{
    const auto [first, second, third] = date.parts;
    CalendarDay day{first, second, third};
    if (date.shape == DateShape::ShortAroundMonth && order == DateOrder::Ymd) {
        day = {third, second, first};
    } else if (date.needsOrder() && (date.shape != DateShape::AllShort || order != DateOrder::Ymd)) {
        if (order != DateOrder::Dmy && order != DateOrder::Mdy && first != second)
            return std::nullopt;
        day = order == DateOrder::Mdy ? CalendarDay{third, first, second} : CalendarDay{third, second, first};
    }
    if (date.hasShortYear && date.era == Era::Hijri)
        day.year += 1400;
    else if (date.hasShortYear)
        day.year += 2000 + day.year > thisYear ? 1900 : 2000;
    day.isHijri = date.era == Era::Hijri || (date.era == Era::Unstated && day.year <= HijriCalendar::lastYear);
    return day;
}

bool hasLikelyYear(const CalendarDay& day)
{
    return day.isHijri ? day.year >= HijriCalendar::firstYear && day.year <= HijriCalendar::lastYear
                       : day.year > HijriCalendar::lastYear;
}

} // namespace

QString nameOf(DateOrder order)
{
    constexpr std::array names{"", "dmy", "mdy", "ymd"};
    return QString::fromLatin1(names.at(static_cast<size_t>(order)));
}

WrittenDate WrittenDate::scan(QStringView text)
{
    if (const auto iso = scanIsoDate(text))
        return *iso;
    if (text.isEmpty() || text.size() > longestDateText)
        return {};
    const QString plain = withoutTime(plainDigits(text.sliced(text.front() == u'\'' ? 1 : 0)));
    if (const auto serial = scanSerial(plain))
        return *serial;
    if (const auto compact = scanCompactDate(plain))
        return *compact;
    const auto tokens = dateTokensOf(plain);
    if (!tokens)
        return {};
    return tokens->month ? dateFromNamedMonth(*tokens, plain) : dateFromNumbers(*tokens);
}

bool WrittenDate::fits(DateOrder order, int thisYear) const
{
    const auto day = isDate() ? arranged(*this, order, thisYear) : std::nullopt;
    if (!day || !hasLikelyYear(*day))
        return false;
    if (day->isHijri)
        return day->month >= 1 && day->month <= 12 && day->day >= 1 && day->day <= 30;
    return QDate::isValid(day->year, day->month, day->day);
}

QDate WrittenDate::read(DateOrder order, int thisYear, const HijriCalendar& calendar) const
{
    if (!isDate())
        refuseValue(Text::tr("This is not a date. Write it as YYYY-MM-DD."));
    const bool fitsAnother = needsOrder() && (fits(DateOrder::Dmy, thisYear) || fits(DateOrder::Mdy, thisYear));
    if (fitsAnother && !fits(order, thisYear)) {
        refuseValue(Text::tr("This date does not follow the file's date order, %1. Write it as YYYY-MM-DD.")
                        .arg(nameOf(order)));
    }
    // With no order, only a date that fits none is left, and its cause is best told with the day as the larger part.
    const DateOrder likelier = parts[1] > 12 ? DateOrder::Mdy : DateOrder::Dmy;
    const CalendarDay day = arranged(*this, order, thisYear).value_or(*arranged(*this, likelier, thisYear));
    if (!hasLikelyYear(day))
        refuseValue(
            Text::tr("The year is out of range: Hijri years run from 1300 to 1600, and Gregorian ones on from there."));
    if (day.isHijri)
        return calendar.dayOf({day.year, day.month, day.day});
    const QDate date(day.year, day.month, day.day);
    return date.isValid() ? date : existingDate(day.year, day.month, day.day);
}

} // namespace diwan
