// The translation context of messages that belong to no widget: Text::tr("…").
#pragma once

#include <QCoreApplication>

#include <algorithm>
#include <limits>

namespace diwan {

class Text {
    // With no namespace, since lupdate cannot always work one out, and then takes the name as it is written.
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// The count for a plural, as tr() takes it: tr("%Ln gifts", nullptr, forPlural(count)). The English singular is in
/// diwan_en.ts.
constexpr int forPlural(qint64 count)
{
    return int(std::clamp<qint64>(count, 0, std::numeric_limits<int>::max()));
}

} // namespace diwan
