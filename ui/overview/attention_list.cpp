#include "ui/overview/attention_list.h"

#include <QScrollArea>

namespace diwan {

AttentionList::AttentionList()
    : Card(tr("Needs attention"))
    , m_allWell(new EmptyState)
{
    setObjectName("attention");
    m_allWell->setObjectName("allWell");
    m_allWell->setMessage({Icon::Check, tr("Nothing needs you"), tr("Payments, receipts and contracts are in order.")},
                          Tone::Success);
    auto* content = new QWidget;
    QVBoxLayout* column = makeColumn({m_allWell, nullptr}, 0);
    column->insertLayout(0, m_rows);
    column->setStretchFactor(m_allWell, 100);
    content->setLayout(column);

    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    content->setAutoFillBackground(false);
    scroll->viewport()->setAutoFillBackground(false);
    body().addWidget(scroll, 1);
}

QPushButton* AttentionList::addItem(const QString& name, Tone tone, const Action& action)
{
    const Item item{new QWidget, new Label};
    item.text->wrapped()->setObjectName(name);
    auto* icon = new IconView(iconFor(tone), 18);
    icon->setIcon(iconFor(tone), tone);
    QPushButton* button = makeButton(action);
    QHBoxLayout* row = makeRow({icon, item.text, button});
    row->setStretchFactor(item.text, 1);
    item.row->setLayout(row);
    m_rows->addWidget(item.row);
    item.row->hide();
    m_items.insert(name, item);
    return button;
}

void AttentionList::setText(const QString& name, const QString& text)
{
    const Item item = m_items.value(name);
    item.text->setText(text);
    item.row->setHidden(text.isEmpty());
    m_allWell->setVisible(std::ranges::all_of(m_items, [](const Item& each) { return each.row->isHidden(); }));
}

} // namespace diwan
