// A request whose fields come as keys and values, as those of a JSON file do.
#pragma once

#include "models/validation/rules.h"
#include "models/validation/validator.h"

#include <QJsonObject>
#include <QMap>

namespace diwan {

/// Strings stay as they are, and whole numbers and booleans become text. A fraction is a violation, since JSON may have
/// rounded it already. Null is the same as no key. `path` leads each violation's field.
QMap<QString, QString> typedFieldsOf(const QJsonValue& object, const QString& path, Violations& violations);

QString unknownKeyMessage(const QStringList& known);

/// Checks such fields one by one, and then refuses those that nobody asked for.
class FieldReader {
public:
    FieldReader(Validator& validator, QMap<QString, QString> fields);

    template <typename Apply>
    auto required(const QString& key, const Constraint<Apply>& constraint)
    {
        return m_validator.required(key, take(key), constraint);
    }
    template <typename Apply>
    auto optional(const QString& key, const Constraint<Apply>& constraint)
    {
        return m_validator.optional(key, take(key), constraint);
    }
    /// Leaves `value` as it is if the key is absent or bad.
    template <typename Apply, typename T>
    void read(const QString& key, const Constraint<Apply>& constraint, T& value)
    {
        value = m_validator.optional(key, take(key), constraint, value).value.value_or(value);
    }
    template <Coded Enum>
    void readCode(const QString& key, Enum& value)
    {
        read(key, rule::oneOf<Enum>, value);
    }

    /// The value, unless a field was bad or unknown.
    template <typename T>
    Checked<T> finish(T value)
    {
        refuseTheRest();
        return m_validator.violations().list().size() > m_violationsBefore ? Checked<T>()
                                                                           : Checked<T>{std::move(value)};
    }

private:
    QString take(const QString& key);
    void refuseTheRest();

    Validator& m_validator;
    QMap<QString, QString> m_unread;
    QStringList m_known;
    qsizetype m_violationsBefore;
};

} // namespace diwan
