#include "ui/widgets/details_grid.h"

#include <QGridLayout>

namespace diwan {

DetailsGrid::DetailsGrid(const QString& name, int pairsAcross, QWidget* parent)
    : QWidget(parent)
    , m_pairsAcross(pairsAcross)
    , m_grid(new QGridLayout(this))
{
    setObjectName(name);
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(space::medium);
    m_grid->setVerticalSpacing(space::small);
    m_grid->setAlignment(Qt::AlignTop);
    for (int pair = 0; pair < pairsAcross; ++pair)
        m_grid->setColumnStretch((2 * pair) + 1, 1);
}

void DetailsGrid::setDetails(QList<Detail> details)
{
    details.removeIf([](const Detail& detail) { return detail.value.isEmpty(); });
    while (m_pairs.size() < details.size())
        addPair();
    while (m_pairs.size() > details.size()) {
        const Pair pair = m_pairs.takeLast();
        delete pair.caption;
        delete pair.value;
    }
    for (qsizetype index = 0; index < details.size(); ++index) {
        const Detail& detail = details.at(index);
        const Pair& pair = m_pairs.at(index);
        pair.caption->setText(detail.caption);
        pair.value->setText(detail.value);
        pair.value->setFont(Theme::font(detail.role));
        pair.value->setAccessibleDescription(detail.caption);
    }
}

QString DetailsGrid::valueOf(const QString& caption) const
{
    const auto found = std::ranges::find_if(m_pairs, [&](const Pair& pair) { return pair.caption->text() == caption; });
    return found == m_pairs.end() ? QString() : found->value->text();
}

void DetailsGrid::addPair()
{
    const auto index = static_cast<int>(m_pairs.size());
    const Pair pair{new Label({}, TextRole::Muted), (new Label)->selectable()};
    pair.caption->setAlignment(Qt::AlignLeading | Qt::AlignTop);
    pair.value->setAlignment(Qt::AlignLeading | Qt::AlignTop);
    m_grid->addWidget(pair.caption, index / m_pairsAcross, 2 * (index % m_pairsAcross));
    m_grid->addWidget(pair.value, index / m_pairsAcross, (2 * (index % m_pairsAcross)) + 1);
    m_pairs << pair;
}

} // namespace diwan
