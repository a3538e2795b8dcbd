#include "ui/widgets/chart_cursor.h"

namespace diwan {

void ChartCursor::change(std::optional<qint64>& moment, std::optional<qint64> to)
{
    if (std::exchange(moment, to) == to)
        return;
    for (QWidget* widget : std::as_const(m_widgets)) {
        if (widget)
            widget->update();
    }
}

} // namespace diwan
