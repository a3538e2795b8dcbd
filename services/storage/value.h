// A value bound to a statement: a whole number, text or null. There is no floating point in a book.
#pragma once

#include "models/keys/codes.h"
#include "models/keys/id.h"
#include "models/money/currency.h"

#include <QDate>
#include <QVariant>

#include <vector>

namespace diwan {

class Value {
public:
    Value() = default; ///< Null.
    Value(std::integral auto number)
        : m_value(static_cast<qint64>(number))
    {
    }
    Value(QString text);
    template <size_t Size>
    Value(const char (&text)[Size])
        : Value(QString(text))
    {
    }
    Value(QDate date); ///< YYYY-MM-DD, or null if it is not valid.
    Value(const QDateTime& time); ///< In UTC, to the millisecond, so that it sorts as text.
    Value(Currency currency)
        : Value(currency.code())
    {
    }
    Value(Coded auto value)
        : Value(codeOf(value))
    {
    }
    template <typename Tag>
    Value(Id<Tag> id)
        : Value(id ? Value(id.value) : Value())
    {
    }

    static Value orNull(const QString& text) { return text.isEmpty() ? Value() : Value(text); }

    [[nodiscard]] const QVariant& variant() const { return m_value; }

private:
    QVariant m_value;
};

using Values = std::vector<Value>;

} // namespace diwan
