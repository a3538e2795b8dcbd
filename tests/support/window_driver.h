// Works a window as an operator does: finds a control by its object name, clicks, types, and waits for a condition.
// A control that is missing, hidden or disabled throws, which fails the test with its name.
#pragma once

#include <QWidget>

#include <chrono>
#include <functional>
#include <stdexcept>

namespace diwan {

/// Runs the window's events until the condition holds. False if it has not in a time that only a fault takes.
[[nodiscard]] bool eventuallyOnScreen(const std::function<bool()>& condition,
                                      std::chrono::minutes patience = std::chrono::minutes(1));

class WindowDriver {
public:
    explicit WindowDriver(QWidget& root)
        : m_root(root)
    {
    }

    void show(QSize size = {1280, 720}) const;

    /// Of several with the name, one in view is preferred. A dialog counts as part of its parent.
    template <typename Widget = QWidget>
    [[nodiscard]] Widget& find(const QString& name) const
    {
        if (auto* widget = dynamic_cast<Widget*>(lookUp(name)))
            return *widget;
        throw std::runtime_error("There is no widget of the expected type named " + name.toStdString());
    }

    [[nodiscard]] bool shows(const QString& name) const;
    [[nodiscard]] QString text(const QString& name) const; ///< Of a label, a button, an input or a choice.

    void click(const QString& name) const;
    void type(const QString& name, const QString& text) const; ///< In place of what was there.
    void press(const QString& name, Qt::Key key) const;
    void choose(const QString& name, const QString& value) const; ///< In a combo box.
    void runCommand(const QString& words) const; ///< The first that Ctrl+K offers for them.
    void hover(const QString& name, QPoint position) const;

    /// By the name of a PagedTable.
    [[nodiscard]] int rowCount(const QString& table) const;
    [[nodiscard]] QString cell(const QString& table, int row, int column) const;
    void clickRow(const QString& table, int row) const;
    void clickHeading(const QString& table, int column) const;

    /// The class and place of each control in view that lacks an object name or an accessible name.
    [[nodiscard]] QStringList unnamedControls() const;

private:
    [[nodiscard]] QWidget* lookUp(const QString& name) const;
    [[nodiscard]] QWidget& usable(const QString& name) const;

    QWidget& m_root;
};

} // namespace diwan
