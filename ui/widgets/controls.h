// Makes Qt's ordinary controls with the two names that each must have: one for tests, one for a screen reader.
#pragma once

#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QPushButton>

#include <functional>

class QMenu;

namespace diwan {

enum class ButtonKind {
    Secondary,
    Primary, ///< The one thing that a page or a form is for.
    Quiet, ///< With no border until the pointer is over it.
};

struct Action {
    QString name; ///< The button's object name.
    QString text;
    Icon icon = Icon::None;
    std::function<void()> run;
};

/// Set on a button that acts on a table's selected row.
inline constexpr const char* actsOnRowProperty = "actsOnRow";

void nameControl(QWidget* control, const QString& objectName, const QString& accessibleName);

QPushButton* makeButton(const Action& action, ButtonKind kind = ButtonKind::Secondary);
QPushButton* makeIconButton(const Action& action); ///< The text becomes its tool tip.
QAction* addMenuAction(QMenu& menu, const Action& action);
/// Unlike QPushButton::setMenu(), it runs no event loop.
void popUpFrom(QPushButton& button, QMenu& menu);
QMenu& addMenuTo(QPushButton& button); ///< An empty one that it owns, and pops up.

/// Layouts with no margins. A null widget stands for stretch.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets = {}, int spacing = space::small);
QVBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets = {}, int spacing = space::small);

} // namespace diwan
