#include "ui/widgets/sheet_dialog.h"

#include <QScreen>

namespace diwan {

SheetDialog::SheetDialog(const QString& name, const QString& title, QSize size, QWidget* parent)
    : QDialog(parent)
{
    nameControl(this, name, title);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    m_buttons->addWidget(makeButton({"close", tr("Close"), Icon::None, [this] { reject(); }}));
    m_header->addLayout(makeColumn({new Label(title, TextRole::Title), m_subtitle}, space::tight), 1);
    QVBoxLayout* column = makeColumn({m_banner}, space::medium);
    column->insertLayout(0, m_header);
    column->addLayout(m_body, 1);
    column->addLayout(m_buttons);
    column->setContentsMargins(space::large, space::large, space::large, space::large);
    setLayout(column);
    m_subtitle->hide();
    resize(size.boundedTo(screen()->availableSize() - QSize(space::control, 2 * space::control)));
}

void SheetDialog::setSubtitle(const QString& text)
{
    m_subtitle->setText(text);
    m_subtitle->setHidden(text.isEmpty());
}

QPushButton* SheetDialog::addButton(const Action& action, ButtonKind kind)
{
    QPushButton* button = makeButton(action, kind);
    m_buttons->addWidget(button);
    return button;
}

} // namespace diwan
