#include "models/validation/typed_fields.h"

#include "models/errors/text.h"

namespace diwan {

QMap<QString, QString> typedFieldsOf(const QJsonValue& object, const QString& path, Violations& violations)
{
    QMap<QString, QString> fields;
    if (!object.isObject() && !object.isUndefined() && !object.isNull())
        violations.add(path, {}, Text::tr("This must be an object, in braces."));
    const QJsonObject members = object.toObject();
    for (const QString& key : members.keys()) {
        const QJsonValue value = members[key];
        const QString field = path.isEmpty() ? key : path + u'.' + key;
        if (value.isString())
            fields.insert(key, value.toString().trimmed());
        else if (value.isBool())
            fields.insert(key, value.toBool() ? u"true"_qs : u"false"_qs);
        else if (value.isDouble() && value.toVariant().typeId() == QMetaType::LongLong)
            fields.insert(key, QString::number(value.toInteger()));
        else if (value.isDouble())
            violations.add(field, {}, Text::tr("Write this number in quotes, so that it is read exactly."));
        else if (!value.isNull())
            violations.add(field, {}, Text::tr("This must be one value, and not a list or an object."));
    }
    return fields;
}

QString unknownKeyMessage(const QStringList& known)
{
    return Text::tr("There is no such key here. These are known: %1.").arg(known.join(", "));
}

FieldReader::FieldReader(Validator& validator, QMap<QString, QString> fields)
    : m_validator(validator)
    , m_unread(std::move(fields))
    , m_violationsBefore(validator.violations().list().size())
{
}

QString FieldReader::take(const QString& key)
{
    m_known += key;
    return m_unread.take(key);
}

void FieldReader::refuseTheRest()
{
    const Constraint unknown([this](const QString&) -> bool { refuseValue(unknownKeyMessage(m_known)); });
    for (const auto& [key, value] : std::as_const(m_unread).asKeyValueRange())
        m_validator.field(key, value, unknown);
}

} // namespace diwan
