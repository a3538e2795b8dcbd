// Shows a page of the manual, and follows its links. It never leaves the program, but for a link to the web.
#pragma once

#include <QTextBrowser>

#include <functional>

namespace diwan {

class ManualView final : public QTextBrowser {
public:
    /// `onTurned` is given each page that is shown, without its heading.
    explicit ManualView(std::function<void(const QUrl&)> onTurned);

    void turnTo(const QUrl& address);
    void highlight(const QString& words); ///< And scrolls to the first of them.
    [[nodiscard]] const QUrl& page() const { return m_page; }

protected:
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void dress();

    std::function<void(const QUrl&)> m_onTurned;
    QUrl m_page;
};

} // namespace diwan
