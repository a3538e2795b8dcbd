// What a table's columns and cells are, apart from the rows that they are read from.
#pragma once

#include "ui/widgets/theme.h"

#include <QString>

#include <functional>

namespace diwan {

enum class CellKind {
    Text,
    Amount, ///< Right-aligned, in tabular figures. For counts too.
    Date, ///< As formatDate() writes it. An export reads it back, as it does an amount.
    Status, ///< A pill in the cell's tone.
    Code, ///< Fixed pitch.
};

enum class ColumnWidth {
    Fit, ///< As wide as what it has shown.
    Stretch, ///< Shares the room that is left, and is the first to be cut.
};

/// A cell function may return a plain QString.
struct Cell {
    Cell(QString shown = {}, Tone shade = Tone::Neutral, QString tip = {})
        : text(std::move(shown))
        , tone(shade)
        , toolTip(std::move(tip))
    {
    }

    QString text;
    Tone tone;
    QString toolTip; ///< Plain text. Without one, a cell that is cut shows its own.
};

struct ColumnHeading {
    QString title;
    QString sortKey;
    CellKind kind = CellKind::Text;
    ColumnWidth width = ColumnWidth::Fit;
};

template <typename Row>
struct Column {
    QString title;
    std::function<Cell(const Row&)> cell;
    QString sortKey; ///< PageRequest::sortBy. Empty if the column cannot be sorted.
    CellKind kind = CellKind::Text;
    ColumnWidth width = ColumnWidth::Fit;
};

} // namespace diwan
