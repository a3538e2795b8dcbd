#include "tests/support/window_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QTableView>
#include <QTest>

namespace diwan {

bool eventuallyOnScreen(const std::function<bool()>& condition, std::chrono::minutes patience)
{
    return QTest::qWaitFor(condition, int(std::chrono::milliseconds(patience).count()));
}

void WindowDriver::show(QSize size) const
{
    m_root.resize(size);
    m_root.show();
    if (!QTest::qWaitForWindowExposed(&m_root))
        throw std::runtime_error("The window did not appear");
}

QWidget* WindowDriver::lookUp(const QString& name) const
{
    if (m_root.objectName() == name)
        return &m_root;
    const QList<QWidget*> named = m_root.findChildren<QWidget*>(name);
    const auto inView = std::find_if(named.rbegin(), named.rend(), std::mem_fn(&QWidget::isVisible));
    return inView == named.rend() ? named.value(0) : *inView;
}

QWidget& WindowDriver::usable(const QString& name) const
{
    QWidget& widget = find(name);
    if (!widget.isVisible() || !widget.isEnabled())
        throw std::runtime_error(name.toStdString() + " is hidden or disabled");
    return widget;
}

bool WindowDriver::shows(const QString& name) const
{
    const QWidget* widget = lookUp(name);
    return widget && widget->isVisible();
}

QString WindowDriver::text(const QString& name) const
{
    const QWidget& widget = find(name);
    for (const char* property : {"text", "currentText", "plainText"}) {
        if (const QVariant value = widget.property(property); value.isValid())
            return value.toString();
    }
    throw std::runtime_error(name.toStdString() + " has no text");
}

void WindowDriver::click(const QString& name) const
{
    QWidget& widget = usable(name);
    // A check box answers only on its box and its words, which may end before its middle.
    const QPoint position = widget.inherits("QCheckBox") ? QPoint(8, widget.height() / 2) : widget.rect().center();
    QTest::mouseClick(&widget, Qt::LeftButton, {}, position);
}

void WindowDriver::type(const QString& name, const QString& text) const
{
    QWidget& widget = usable(name);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&widget, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &widget, Qt::Key_unknown, character, Qt::NoModifier);
}

void WindowDriver::press(const QString& name, Qt::Key key) const
{
    QWidget& widget = usable(name);
    widget.setFocus();
    QTest::keyClick(&widget, key);
}

void WindowDriver::choose(const QString& name, const QString& value) const
{
    auto& box = dynamic_cast<QComboBox&>(usable(name));
    if (box.findData(value) < 0)
        throw std::runtime_error(name.toStdString() + " does not offer " + value.toStdString());
    box.setCurrentIndex(box.findData(value));
}

void WindowDriver::runCommand(const QString& words) const
{
    click("openPalette");
    type("paletteText", words);
    press("paletteText", Qt::Key_Return);
}

void WindowDriver::hover(const QString& name, QPoint position) const
{
    QWidget& widget = usable(name);
    QWidget* target = widget.childAt(position) ? widget.childAt(position) : &widget;
    QMouseEvent move(QEvent::MouseMove, target->mapFrom(&widget, position), widget.mapToGlobal(position), Qt::NoButton,
                     Qt::NoButton, Qt::NoModifier);
    QApplication::sendEvent(target, &move);
}

int WindowDriver::rowCount(const QString& table) const
{
    return find<QTableView>(table + "View").model()->rowCount();
}

QString WindowDriver::cell(const QString& table, int row, int column) const
{
    return find<QTableView>(table + "View").model()->index(row, column).data().toString();
}

void WindowDriver::clickRow(const QString& table, int row) const
{
    auto& view = dynamic_cast<QTableView&>(usable(table + "View"));
    const QModelIndex index = view.model()->index(row, 0);
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

void WindowDriver::clickHeading(const QString& table, int column) const
{
    const QHeaderView& header = *dynamic_cast<QTableView&>(usable(table + "View")).horizontalHeader();
    const QPoint middle(header.sectionViewportPosition(column) + (header.sectionSize(column) / 2), header.height() / 2);
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, middle);
}

QStringList WindowDriver::unnamedControls() const
{
    QStringList unnamed;
    for (const QWidget* widget : m_root.findChildren<QWidget*>()) {
        const bool isControl = widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy();
        if (isControl && (widget->objectName().isEmpty() || widget->accessibleName().isEmpty()))
            unnamed << QString("%1 in %2")
                           .arg(QLatin1String(widget->metaObject()->className()), widget->parent()->objectName());
    }
    return unnamed;
}

} // namespace diwan
