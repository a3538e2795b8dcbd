// The top of the window: the book, today in both calendars, the operator and whether all is well.
#pragma once

#include "ui/shell/book_source.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

namespace diwan {

class HeaderBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::HeaderBar)

public:
    /// `onHealthClicked` is given a tab of the Executors page.
    HeaderBar(OpenBook& book, std::function<void(const QString&)> onHealthClicked);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace diwan
