#include "ui/overview/attention_list.h"

#include "services/monitoring/alerts/alert.h"
#include "ui/widgets/scroll_pane.h"

namespace diwan {

AttentionList::AttentionList(AlertRow::OnShow onShowAlert)
    : Card(tr("Needs attention"))
    , m_onShowAlert(std::move(onShowAlert))
    , m_allWell(new EmptyState)
{
    setObjectName("attention");
    m_allWell->setObjectName("allWell");
    m_allWell->setMessage({Icon::Check, tr("Nothing needs you"), tr("Payments, receipts and contracts are in order.")},
                          Tone::Success);
    QVBoxLayout* column = makeColumn({m_allWell, nullptr}, 0);
    column->insertLayout(0, m_rows);
    column->setStretchFactor(m_allWell, 100);
    body().addWidget(makeScrollPane(column), 1);
}

void AttentionList::setAlerts(const QList<Alert>& alerts)
{
    while (m_alerts.size() < alerts.size()) {
        auto* row = new AlertRow(QString("alert%1").arg(m_alerts.size() + 1), m_onShowAlert);
        m_rows->insertWidget(int(m_alerts.size()), row);
        m_alerts += row;
    }
    for (qsizetype index = 0; index < m_alerts.size(); ++index) {
        if (index < alerts.size())
            m_alerts[index]->setAlert(alerts[index], index == 0);
        m_alerts[index]->setVisible(index < alerts.size());
    }
    showWhetherAllIsWell();
}

QPushButton* AttentionList::addItem(const QString& name, Tone tone, const Action& action)
{
    const Item item{new QWidget, new IconView(Icon::Info, 18), new Label};
    item.text->wrapped()->setObjectName(name);
    QPushButton* button = makeButton(action);
    QHBoxLayout* row = makeRow({item.sign, item.text, button});
    row->setStretchFactor(item.text, 1);
    item.row->setLayout(row);
    m_rows->addWidget(item.row);
    item.row->hide();
    m_items.insert(name, item);
    setTone(name, tone);
    return button;
}

void AttentionList::setTone(const QString& name, Tone tone)
{
    m_items.value(name).sign->setIcon(iconFor(tone), tone);
}

void AttentionList::setText(const QString& name, const QString& text)
{
    const Item item = m_items.value(name);
    item.text->setText(text);
    item.row->setHidden(text.isEmpty());
    showWhetherAllIsWell();
}

void AttentionList::showWhetherAllIsWell()
{
    m_allWell->setVisible(std::ranges::all_of(m_alerts, &QWidget::isHidden)
                          && std::ranges::all_of(m_items, [](const Item& each) { return each.row->isHidden(); }));
}

} // namespace diwan
