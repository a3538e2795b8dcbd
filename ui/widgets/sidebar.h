// The list of pages down the side of the window. Tab reaches it, and the arrow keys move through it.
#pragma once

#include "ui/widgets/controls.h"

class QButtonGroup;

namespace diwan {

class Sidebar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::Sidebar)

public:
    static constexpr int fixedWidth = 220;

    explicit Sidebar(QWidget* parent = nullptr);

    /// The logo, a name and a button, as tall as the window's header.
    void addBrand(const QString& product, QWidget* button);
    void addSection(const QString& heading);
    void addEntry(const QString& name, const QString& title, Icon icon); ///< Its object name is NAME + "Entry".
    void setCount(const QString& name, qint64 count); ///< Of what waits on that page. 0 shows nothing.
    void addFooter(QWidget* widget); ///< At the bottom.

    /// Called with the entry's name whenever the current one changes, by the operator or by setCurrent().
    void onChosen(std::function<void(const QString&)> callback) { m_onChosen = std::move(callback); }
    void setCurrent(const QString& name);
    [[nodiscard]] QString current() const { return m_current; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QVBoxLayout* m_entries = makeColumn({}, 2);
    QButtonGroup* m_group;
    QString m_current;
    std::function<void(const QString&)> m_onChosen;
};

} // namespace diwan
