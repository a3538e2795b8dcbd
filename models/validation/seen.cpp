#include "models/validation/seen.h"

#include "models/errors/text.h"

namespace diwan {

QString seenAs(bool isTicked)
{
    return isTicked ? QString("yes") : QString("no");
}

QList<Violation> changesSinceSeen(const Seen& seen, const Seen& stored)
{
    QList<Violation> changes;
    for (const auto& [field, value] : seen.asKeyValueRange()) {
        if (const QString now = stored.value(field); now != value) {
            changes += Violation{field, now,
                                 now.isEmpty() ? Text::tr("Someone has emptied it meanwhile.")
                                               : Text::tr("Someone has changed it to this meanwhile.")};
        }
    }
    return changes;
}

void requireUnchanged(const Seen& seen, const Seen& stored)
{
    if (!std::all_of(seen.keyBegin(), seen.keyEnd(),
                     [&stored](const QString& field) { return stored.contains(field); }))
        throw Error::refused("bad-option", Text::tr("This record's fields are: %1.").arg(stored.keys().join(", ")));
    if (const QList<Violation> changes = changesSinceSeen(seen, stored); !changes.isEmpty()) {
        throw Error::refused(changedMeanwhileCode,
                             Text::tr("Someone else changed this meanwhile, so your edit was not saved."), changes);
    }
}

} // namespace diwan
