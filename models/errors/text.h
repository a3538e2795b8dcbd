// The translation context of messages that belong to no widget: Text::tr("…").
#pragma once

#include <QCoreApplication>

namespace diwan {

class Text {
    Q_DECLARE_TR_FUNCTIONS(diwan::Text)
};

} // namespace diwan
