#include "ui/widgets/corner_button.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

#include <QEvent>
#include <QStyle>

namespace diwan {

namespace {

class PointerWatch final : public QObject {
public:
    PointerWatch(QPushButton& button, const QWidget& area)
        : QObject(&button)
        , m_button(button)
        , m_area(area)
    {
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::Enter) {
            const QRect area(m_area.mapTo(m_button.parentWidget(), QPoint()), m_area.size());
            m_button.setGeometry(QStyle::alignedRect(m_area.layoutDirection(), Qt::AlignTrailing | Qt::AlignTop,
                                                     {space::control, space::control}, area));
            m_button.setVisible(m_area.isVisible());
            m_button.raise();
        } else if (event->type() == QEvent::Leave) {
            m_button.hide();
        }
        return false;
    }

private:
    QPushButton& m_button;
    const QWidget& m_area;
};

} // namespace

void addCornerButton(QWidget& owner, QWidget& area, const QString& name, QAction* action)
{
    QPushButton* button = makeButton({name, action->text(), Icon::None, [action] { action->trigger(); }});
    button->setIcon(action->icon());
    button->setText({});
    button->setParent(&owner);
    button->setToolTip(plainToolTip(action->text() + u'\n' + action->shortcut().toString(QKeySequence::NativeText)));
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    owner.installEventFilter(new PointerWatch(*button, area));
}

} // namespace diwan
