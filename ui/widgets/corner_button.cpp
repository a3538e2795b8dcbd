#include "ui/widgets/corner_button.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

#include <QEvent>
#include <QStyle>

namespace diwan {

namespace {

class PointerWatch final : public QObject {
public:
    PointerWatch(QPushButton& button, QWidget& area, std::function<QRect()> freePart)
        : QObject(&button)
        , m_button(button)
        , m_area(area)
        , m_freePart(std::move(freePart))
    {
        area.installEventFilter(this);
        button.parentWidget()->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const bool isOwner = watched == m_button.parentWidget();
        if (isOwner && event->type() == QEvent::Enter) {
            place();
            m_button.setVisible(m_area.isVisible());
            m_button.raise();
        } else if (event->type() == QEvent::Hide || (isOwner && event->type() == QEvent::Leave)) {
            m_button.hide();
        } else if (event->type() == QEvent::Resize && m_button.isVisible()) {
            place();
        }
        return false;
    }

private:
    void place()
    {
        const QRect part = m_freePart ? m_freePart() : m_area.rect();
        m_button.setGeometry(QStyle::alignedRect(m_area.layoutDirection(), Qt::AlignTrailing | Qt::AlignTop,
                                                 {space::control, space::control},
                                                 part.translated(m_area.mapTo(m_button.parentWidget(), QPoint()))));
    }

    QPushButton& m_button;
    const QWidget& m_area;
    std::function<QRect()> m_freePart;
};

} // namespace

void addCornerButton(QWidget& owner, QWidget& area, const QString& name, QAction* action,
                     std::function<QRect()> freePart)
{
    QPushButton* button = makeButton({name, action->text(), Icon::None, [action] { action->trigger(); }});
    button->setIcon(action->icon());
    button->setText({});
    button->setParent(&owner);
    button->setToolTip(plainToolTip(action->text() + u'\n' + action->shortcut().toString(QKeySequence::NativeText)));
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    new PointerWatch(*button, area, std::move(freePart));
}

} // namespace diwan
