#include "models/errors/violations.h"

#include "models/errors/text.h"

namespace diwan {

void Violations::add(const QString& field, const QString& value, const QString& message)
{
    m_list.append({field, value, message});
}

void Violations::throwIfAny() const
{
    if (!m_list.isEmpty())
        throw Error::refused("invalid", Text::tr("The request was refused, and nothing was changed."), m_list);
}

void refuseValue(const QString& reason)
{
    throw Error::refused("invalid", reason);
}

} // namespace diwan
