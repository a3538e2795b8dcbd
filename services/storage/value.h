// A value bound to a statement: a whole number, text or null. There is no floating point in a book.
#pragma once

#include "models/keys/codes.h"
#include "models/keys/id.h"
#include "models/money/currency.h"

#include <QDate>

#include <string>
#include <variant>
#include <vector>

namespace diwan {

class Value {
public:
    Value() = default; ///< Null.
    Value(std::integral auto number)
        : m_value(static_cast<qint64>(number))
    {
    }
    Value(const QString& text);
    template <size_t Size>
    Value(const char (&text)[Size])
        : Value(fromUtf8(std::data(text)))
    {
    }
    Value(QDate date); ///< YYYY-MM-DD, or null if it is not valid.
    Value(const QDateTime& time); ///< In UTC, to the millisecond, so that it sorts as text.
    Value(Currency currency)
        : Value(fromUtf8(currency.letters()))
    {
    }
    template <Coded Enum>
    Value(Enum value)
        : Value(fromUtf8(codes<Enum>.at(static_cast<size_t>(value))))
    {
    }
    template <typename Tag>
    Value(Id<Tag> id)
        : Value(id ? Value(id.value) : Value())
    {
    }

    static Value orNull(const QString& text) { return text.isEmpty() ? Value() : Value(text); }
    /// For text that a book can hold as it is, such as what it has just given.
    static Value fromUtf8(std::string_view text)
    {
        Value value;
        value.m_value.emplace<std::string>(text);
        return value;
    }

    [[nodiscard]] bool isNull() const { return m_value.index() == 0; }
    /// Each is null unless the value is of its kind.
    [[nodiscard]] const qint64* number() const { return std::get_if<qint64>(&m_value); }
    [[nodiscard]] const std::string* utf8() const { return std::get_if<std::string>(&m_value); }
    [[nodiscard]] QString text() const; ///< A number in decimal, and null as empty.
    [[nodiscard]] QDate date() const;

private:
    // As both engines and the digest take text. A date or a code needs no allocation so.
    std::variant<std::monostate, qint64, std::string> m_value;
};

using Values = std::vector<Value>;

} // namespace diwan
