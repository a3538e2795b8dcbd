// What the window shows while no book is open.
#pragma once

#include "ui/widgets/banner.h"

namespace diwan {

class WindowMenu;

class WelcomePage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::WelcomePage)

public:
    struct Actions {
        std::function<void()> tryDemo;
        std::function<void()> newBook;
        std::function<void(const QString& path)> open;
        std::function<void()> connect;
        std::function<void()> restore;
    };

    WelcomePage(const Actions& actions, WindowMenu& menu);

    void setRecentBooks(const QStringList& paths);
    [[nodiscard]] Banner& banner() const { return *m_banner; }

private:
    void chooseBook();

    std::function<void(const QString&)> m_open;
    Banner* m_banner = new Banner;
    Label* m_recentHeading = new Label(tr("Recent books"), TextRole::Heading);
    QVBoxLayout* m_recent = makeColumn();
};

} // namespace diwan
