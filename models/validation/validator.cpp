#include "models/validation/validator.h"

#include "models/validation/rules.h"

namespace diwan {

QString Validator::pathOf(const QString& name) const
{
    return m_prefix.isEmpty() ? name : m_prefix + name;
}

TypedField Validator::noteMissing(const QString& name, const QString& text)
{
    TypedField blank{pathOf(name), text};
    m_violations.add(blank.path, text, requiredMessage());
    m_missing += blank.path;
    return blank;
}

} // namespace diwan
