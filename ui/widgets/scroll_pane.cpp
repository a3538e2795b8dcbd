#include "ui/widgets/scroll_pane.h"

#include <QScrollArea>

namespace diwan {

QWidget* makeScrollPane(QLayout* content)
{
    auto* sheet = new QWidget;
    sheet->setLayout(content);
    auto* scroll = new QScrollArea;
    scroll->setWidget(sheet);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    sheet->setAutoFillBackground(false);
    scroll->viewport()->setAutoFillBackground(false);
    return scroll;
}

} // namespace diwan
