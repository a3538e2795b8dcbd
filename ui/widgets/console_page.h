// What every page has: a title, a subtitle, actions, a banner, and a body that is read again only while it is seen.
#pragma once

#include "ui/widgets/banner.h"
#include "ui/widgets/caller.h"

#include <QTimer>

namespace diwan {

class ConsolePage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ConsolePage)

public:
    ConsolePage(const QString& name, const QString& title, const QString& subtitle, QWidget* parent = nullptr);

    /// Reads again what the page shows. It is called each time the page is shown, and after markStale().
    virtual void refresh() {}

    /// Says that the book has changed. Call it as often as you like: a page in view refreshes at most twice a second,
    /// and a hidden one not at all.
    void markStale();

    [[nodiscard]] QString title() const;
    [[nodiscard]] bool isInHeader(const QWidget& control) const { return m_actions->indexOf(&control) >= 0; }
    [[nodiscard]] Banner& banner() const { return *m_banner; }

    /// For a Caller's onError.
    [[nodiscard]] Caller::OnError errorToBanner() const;

protected:
    void setSubtitle(const QString& subtitle);

    /// Beside the title, in the order added.
    QPushButton* addButton(const Action& action, ButtonKind kind = ButtonKind::Secondary);
    void addControl(QWidget* control);

    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }

    void showEvent(QShowEvent* event) override;

private:
    void refreshIfStale();

    Label* m_title;
    Label* m_subtitle;
    QHBoxLayout* m_actions = makeRow();
    Banner* m_banner = new Banner;
    QVBoxLayout* m_body = makeColumn({}, space::medium);
    QTimer m_rest;
    bool m_isStale = false;
};

} // namespace diwan
