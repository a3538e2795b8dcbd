#include "services/storage/value.h"

#include <QDateTime>

#include <charconv>

namespace diwan {

namespace {

// Qt's own formatting and parsing of a date take ten times as long, and a run has a million.
void putDigits(std::string& text, size_t end, int number)
{
    for (; number > 0; number /= 10)
        text[--end] = char('0' + (number % 10));
}

int digitsAt(std::string_view text, size_t first, size_t count)
{
    const std::string_view digits = text.substr(first, count);
    int number = 0;
    return std::from_chars(digits.begin(), digits.end(), number).ptr == digits.end() ? number : 0;
}

std::string isoDateOf(QDate date)
{
    int year = 0;
    int month = 0;
    int day = 0;
    date.getDate(&year, &month, &day);
    if (year < 1 || year > 9'999)
        return {};
    std::string text = "0000-00-00";
    putDigits(text, 4, year);
    putDigits(text, 7, month);
    putDigits(text, 10, day);
    return text;
}

} // namespace

// Text must come back from the book exactly as it was hashed, so what an engine would drop, mend or refuse goes first.
Value::Value(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() > 0 && c.unicode() < 0x80; })) {
        std::string& ascii = m_value.emplace<std::string>(size_t(text.size()), '\0');
        std::ranges::transform(text, ascii.begin(), [](QChar c) { return char(c.unicode()); });
        return;
    }
    QString storable = text;
    storable.remove(QChar::ByteOrderMark);
    for (const char16_t unstorable : {u'\0', u'\xFFFE', u'\xFFFF'})
        storable.replace(QChar(unstorable), QChar::ReplacementCharacter);
    m_value = storable.toStdString();
}

Value::Value(QDate date)
{
    if (date.isValid())
        m_value = isoDateOf(date);
}

Value::Value(const QDateTime& time)
    : m_value(std::string())
{
    const QDateTime utc = time.toUTC();
    if (!utc.isValid())
        return;
    const QTime clock = utc.time();
    std::string text = isoDateOf(utc.date()) + "T00:00:00.000Z";
    putDigits(text, text.size() - 11, clock.hour());
    putDigits(text, text.size() - 8, clock.minute());
    putDigits(text, text.size() - 5, clock.second());
    putDigits(text, text.size() - 1, clock.msec());
    m_value = std::move(text);
}

QString Value::text() const
{
    if (const std::string* bytes = utf8())
        return QString::fromStdString(*bytes);
    return isNull() ? QString() : QString::number(*number());
}

QDate Value::date() const
{
    const std::string* text = utf8();
    if (!text || text->size() < 10)
        return {};
    return {digitsAt(*text, 0, 4), digitsAt(*text, 5, 2), digitsAt(*text, 8, 2)};
}

} // namespace diwan
