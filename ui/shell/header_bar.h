// The top of the window: the book, today in both calendars, the operator and whether all is well.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/shell/book_source.h"

#include <QCoreApplication>
#include <QWidget>

namespace diwan {

class WindowPulse;

class HeaderBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::HeaderBar)

public:
    HeaderBar(OpenBook& book, const Desk& desk, const std::function<void()>& lock);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QPushButton* makeOperatorButton(const Desk& desk, const std::function<void()>& lock);

    std::shared_ptr<WindowPulse> m_pulse; ///< Lets the alerts tell when the window has frozen.
};

} // namespace diwan
