#include "ui/widgets/controls.h"

#include "ui/widgets/console_style.h"
#include "ui/widgets/label.h"

#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace diwan {

namespace {

/// Scrolling a form must not change a currency or a fund that passes under the pointer.
class SteadyComboBox final : public QComboBox {
public:
    SteadyComboBox() { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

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

QComboBox* makeChoice(const QString& name, const QString& accessibleName, const QList<Choice>& choices,
                      std::function<void(const QString&)> onChosen)
{
    auto* box = new SteadyComboBox;
    nameControl(box, name, accessibleName);
    box->setItemDelegate(new QStyledItemDelegate(box));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const Choice& choice : choices)
        box->addItem(choice.text, choice.value);
    if (onChosen) {
        QObject::connect(box, &QComboBox::currentIndexChanged, box,
                         [box, onChosen = std::move(onChosen)] { onChosen(box->currentData().toString()); });
    }
    return box;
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
