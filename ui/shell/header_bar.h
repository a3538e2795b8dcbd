// The top of the window: the book, today in both calendars, the operator and the health of the executors.
#pragma once

#include "ui/shell/book_source.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

namespace diwan {

class HeaderBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::HeaderBar)

public:
    HeaderBar(OpenBook& book, std::function<void()> onHealthClicked);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace diwan
