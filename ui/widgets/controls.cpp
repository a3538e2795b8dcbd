#include "ui/widgets/controls.h"

#include "ui/widgets/console_style.h"
#include "ui/widgets/label.h"

#include <QMenu>

namespace diwan {

namespace {

void fillLayout(QBoxLayout& layout, std::initializer_list<QWidget*> widgets, int spacing)
{
    layout.setContentsMargins({});
    layout.setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget)
            layout.addWidget(widget);
        else
            layout.addStretch(1);
    }
}

} // namespace

void nameControl(QWidget* control, const QString& objectName, const QString& accessibleName)
{
    control->setObjectName(objectName);
    control->setAccessibleName(accessibleName);
}

QPushButton* makeButton(const Action& action, ButtonKind kind)
{
    auto* button = new QPushButton(themedIcon(action.icon), action.text);
    nameControl(button, action.name, action.text);
    button->setProperty(ConsoleStyle::buttonKindProperty, static_cast<int>(kind));
    button->setAutoDefault(false);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QFont font = button->font();
    font.setWeight(QFont::Medium);
    button->setFont(font);
    if (action.run)
        QObject::connect(button, &QPushButton::clicked, button, action.run);
    return button;
}

QPushButton* makeIconButton(const Action& action)
{
    QPushButton* button = makeButton(action, ButtonKind::Quiet);
    button->setText({});
    button->setToolTip(plainToolTip(action.text));
    return button;
}

QAction* addMenuAction(QMenu& menu, const Action& action)
{
    QAction* added = menu.addAction(themedIcon(action.icon), action.text, &menu, action.run);
    added->setObjectName(action.name);
    return added;
}

void popUpFrom(QPushButton& button, QMenu& menu)
{
    QObject::connect(&button, &QPushButton::clicked, &menu, [&button, &menu] {
        menu.popup(button.mapToGlobal(QPoint(button.isRightToLeft() ? button.width() : 0, button.height())));
    });
}

QMenu& addMenuTo(QPushButton& button)
{
    auto* menu = new QMenu(&button);
    popUpFrom(button, *menu);
    return *menu;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, int spacing)
{
    auto* layout = new QHBoxLayout;
    fillLayout(*layout, widgets, spacing);
    return layout;
}

QVBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets, int spacing)
{
    auto* layout = new QVBoxLayout;
    fillLayout(*layout, widgets, spacing);
    return layout;
}

} // namespace diwan
