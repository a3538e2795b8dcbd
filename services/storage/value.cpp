#include "services/storage/value.h"

#include <QDateTime>

namespace diwan {

// Text must come back from the book exactly as it was hashed. Qt binds a null string as NULL, and SQLite drops a
// leading byte-order mark and mends what is not Unicode, so do the same first.
Value::Value(QString text)
{
    if (text.isNull())
        text = QLatin1String("");
    if (std::ranges::any_of(std::as_const(text), [](QChar c) { return c.unicode() >= 0xD800 || c.isNull(); })) {
        text.remove(QChar::ByteOrderMark);
        for (const char16_t unstorable : {u'\0', u'\xFFFE', u'\xFFFF'})
            text.replace(QChar(unstorable), QChar::ReplacementCharacter);
        text = QString::fromUtf8(text.toUtf8());
    }
    m_value = text;
}

Value::Value(QDate date)
{
    if (date.isValid())
        m_value = date.toString(Qt::ISODate);
}

Value::Value(const QDateTime& time)
    : m_value(time.toUTC().toString(Qt::ISODateWithMs))
{
}

} // namespace diwan
