#include "ui/widgets/column_layout.h"

#include "ui/widgets/preferences.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>

namespace diwan {

ColumnLayout::ColumnLayout(QTableView& view, const PagedModel& model)
    : QObject(&view)
    , m_view(view)
    , m_model(model)
    , m_menu(new QMenu(tr("Columns"), &view))
    , m_contentWidths(model.columnCount())
    , m_chosenWidths(model.columnCount(), fitted)
{
    m_menu->setObjectName(model.objectName() + "Columns");
    connect(m_menu, &QMenu::aboutToShow, this, &ColumnLayout::fillMenu);
    QHeaderView* header = view.horizontalHeader();
    header->setSectionResizeMode(QHeaderView::Interactive);
    connect(header, &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        if (m_isLayingOut || !QGuiApplication::mouseButtons().testFlag(Qt::LeftButton))
            return;
        QList<int> widths = m_chosenWidths;
        widths[column] = width;
        choose(widths);
    });
}

QString ColumnLayout::preferenceKey() const
{
    return "columns/" + m_model.objectName();
}

void ColumnLayout::recall()
{
    const QStringList kept = recallFor(m_view, preferenceKey()).toStringList();
    QList<int> widths;
    for (const QString& width : kept)
        widths += std::clamp(width.toInt(), hidden, 100 * space::control);
    // Another version of the table may have had other columns.
    if (widths.size() == m_chosenWidths.size() && widths.count(hidden) < widths.size()) {
        m_chosenWidths = widths;
        layOut();
    }
}

void ColumnLayout::choose(QList<int> widths)
{
    m_chosenWidths = std::move(widths);
    layOut();
    QStringList kept;
    for (const int width : std::as_const(m_chosenWidths))
        kept += QString::number(width);
    rememberFor(m_view, preferenceKey(), kept);
}

void ColumnLayout::fillMenu()
{
    m_menu->clear();
    const bool isOneLeft = m_chosenWidths.count(hidden) == m_chosenWidths.size() - 1;
    for (int column = 0; column < m_model.columnCount(); ++column) {
        const QString title = m_model.columns().at(column).title;
        if (title.isEmpty())
            continue;
        QAction* action = m_menu->addAction(QString(title).replace(u'&', "&&"), this, [this, column](bool isShown) {
            QList<int> widths = m_chosenWidths;
            widths[column] = isShown ? fitted : hidden;
            choose(widths);
        });
        action->setCheckable(true);
        action->setChecked(m_chosenWidths.at(column) != hidden);
        action->setDisabled(isOneLeft && action->isChecked());
    }
    m_menu->addSeparator();
    m_menu->addAction(tr("Show all, and fit their widths"), this,
                      [this] { choose(QList<int>(m_chosenWidths.size(), fitted)); });
}

// Widths only grow, so that columns do not shift about as rows come and go.
void ColumnLayout::measure()
{
    constexpr int rowsMeasured = 40;
    constexpr int widest = 12 * space::control;
    QStyleOptionViewItem option;
    option.font = m_view.font();
    const QHeaderView& header = *m_view.horizontalHeader();
    const int top = m_view.verticalScrollBar()->value();
    const int end = std::min(m_model.rowCount(), top + rowsMeasured);
    for (int column = 0; column < m_model.columnCount(); ++column) {
        const ColumnHeading& heading = m_model.columns().at(column);
        int width = header.fontMetrics().horizontalAdvance(heading.title)
                    + (heading.sortKey.isEmpty() ? space::medium + 2 : space::control);
        for (int row = top; row < end; ++row)
            width = std::max(width, m_view.itemDelegate()->sizeHint(option, m_model.index(row, column)).width());
        width = std::max(width, header.minimumSectionSize());
        m_contentWidths[column] = std::clamp(width, m_contentWidths.at(column), widest);
    }
    layOut();
}

void ColumnLayout::layOut()
{
    const QScopedValueRollback layingOut(m_isLayingOut, true);
    int spare = m_view.viewport()->width();
    QList<int> toFit;
    for (int column = 0; column < m_model.columnCount(); ++column) {
        const int chosen = m_chosenWidths.at(column);
        m_view.setColumnHidden(column, chosen == hidden);
        if (chosen == fitted)
            toFit += column;
        else if (chosen != hidden)
            m_view.setColumnWidth(column, chosen);
        spare -= chosen == fitted ? m_contentWidths.at(column) : std::max(0, chosen);
    }
    if (toFit.isEmpty())
        return;
    const auto asksToStretch = [this](int column) {
        return m_model.columns().at(column).width == ColumnWidth::Stretch;
    };
    const bool anyStretches = std::ranges::any_of(toFit, asksToStretch);
    const auto stretches = [&](int column) { return !anyStretches || asksToStretch(column); };
    int shares = 0;
    for (const int column : std::as_const(toFit))
        shares += stretches(column) ? m_contentWidths.at(column) : 0;
    // Room to spare first goes to breathing space in every column.
    const int padding = std::clamp(spare / int(toFit.size()), 0, space::medium);
    spare -= padding * int(toFit.size());
    for (const int column : std::as_const(toFit)) {
        const int content = m_contentWidths.at(column);
        int width = content + padding;
        if (stretches(column) && shares > 0 && (anyStretches || spare > 0)) {
            const int share = spare * content / shares;
            spare -= share;
            shares -= content;
            width = std::max(width + share, std::min(content, 3 * space::control));
        }
        m_view.setColumnWidth(column, width);
    }
}

} // namespace diwan
