#include "ui/widgets/paged_model.h"

namespace diwan {

PagedModel::PagedModel(Caller& caller, Source source, QObject* parent)
    : QAbstractTableModel(parent)
    , m_caller(caller)
    , m_source(std::move(source))
{
}

void PagedModel::setRowsInView(int first, int last)
{
    m_firstInView = std::max(0, first);
    m_lastInView = std::clamp(last, m_firstInView, m_firstInView + (4 * pageSize));
    readNext();
}

void PagedModel::refresh()
{
    m_isStale = true;
    readNext();
}

void PagedModel::restart()
{
    m_read.drop();
    m_lastInView -= std::exchange(m_firstInView, 0);
    refresh();
}

void PagedModel::redraw()
{
    for (auto& [number, entries] : m_pages) {
        for (Entry& entry : entries)
            entry.cells = cellsOf(entry.row);
    }
    if (m_rowCount > 0)
        Q_EMIT dataChanged(index(0, 0), index(m_rowCount - 1, columnCount() - 1));
}

QList<Cell> PagedModel::cellsOf(const std::any& row) const
{
    QList<Cell> cells;
    for (int column = 0; column < columnCount(); ++column)
        cells << m_source.cell(row, column);
    return cells;
}

void PagedModel::setOrder(const QString& sortKey, bool descending)
{
    m_order.sortBy = sortKey;
    m_order.descending = descending;
}

void PagedModel::readNext()
{
    if (isLoading() || m_isStoring)
        return;
    // The margin is read before it is scrolled to, and holds the rows in view when new ones push them down.
    const int firstPage = std::max(0, m_firstInView - (pageSize / 4)) / pageSize;
    const int lastPage = (m_lastInView + (pageSize / 2)) / pageSize;
    if (std::exchange(m_isStale, false)) {
        read(firstPage, lastPage, true);
        return;
    }
    for (int page = firstPage; page <= lastPage && page * pageSize < m_rowCount; ++page) {
        if (!m_pages.contains(page)) {
            read(page, lastPage, false);
            return;
        }
    }
}

void PagedModel::read(int firstPage, int lastPage, bool replacesAll)
{
    PageRequest request = m_order;
    request.offset = qint64{firstPage} * pageSize;
    request.limit = qint64{lastPage - firstPage + 1} * pageSize;
    const auto onPage = [this, firstPage, lastPage, replacesAll](Page<std::any> page) {
        m_isStoring = true;
        Q_EMIT aboutToLoad();
        // Pages read under another total have shifted, and would repeat or skip rows beside these.
        if (replacesAll || page.total != m_total)
            m_pages.clear();
        store(firstPage, lastPage, std::move(page));
        Q_EMIT loaded();
        m_isStoring = false;
        readNext();
    };
    if (m_source.loadNow) {
        onPage(m_source.loadNow(request));
        return;
    }
    m_caller.latest(m_read, this, m_source.load(request), onPage, [this, replacesAll](const Error& error) {
        const bool wasAskedAgain = m_isStale;
        if (replacesAll)
            m_pages.clear();
        Q_EMIT failed(error.message());
        if (wasAskedAgain)
            readNext();
    });
}

void PagedModel::store(int firstPage, int lastPage, Page<std::any> page)
{
    // Even a page that came back empty counts as read, or it would be asked for without end.
    for (int number = firstPage; number <= lastPage; ++number)
        m_pages[number].clear();
    int row = firstPage * pageSize;
    for (std::any& value : page.rows) {
        Entry entry{.key = m_source.key ? m_source.key(value) : QString::number(row), .cells = cellsOf(value)};
        entry.row = std::move(value);
        m_pages[row++ / pageSize].push_back(std::move(entry));
    }
    while (m_pages.size() > mostPages) {
        const bool firstIsFarther = firstPage - m_pages.begin()->first > m_pages.rbegin()->first - lastPage;
        m_pages.erase(firstIsFarther ? m_pages.begin() : std::prev(m_pages.end()));
    }

    m_total = page.total;
    setRowCount(static_cast<int>(std::min<qint64>(page.total, mostRows)));
    const int end = std::min(m_rowCount, (lastPage + 1) * pageSize);
    if (firstPage * pageSize < end)
        Q_EMIT dataChanged(index(firstPage * pageSize, 0), index(end - 1, columnCount() - 1));
}

void PagedModel::setRowCount(int count)
{
    if (count > m_rowCount) {
        beginInsertRows({}, m_rowCount, count - 1);
        m_rowCount = count;
        endInsertRows();
    } else if (count < m_rowCount) {
        beginRemoveRows({}, count, m_rowCount - 1);
        m_rowCount = count;
        endRemoveRows();
    }
}

const PagedModel::Entry* PagedModel::entryAt(int row) const
{
    const auto page = m_pages.find(row / pageSize);
    if (row < 0 || page == m_pages.end() || row % pageSize >= std::ssize(page->second))
        return nullptr;
    return &page->second[row % pageSize];
}

int PagedModel::rowOf(const QString& key) const
{
    for (const auto& [number, entries] : m_pages) {
        if (const auto found = std::ranges::find(entries, key, &Entry::key); found != entries.end())
            return (number * pageSize) + static_cast<int>(found - entries.begin());
    }
    return -1;
}

int PagedModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rowCount;
}

int PagedModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_source.columns.size());
}

QVariant PagedModel::data(const QModelIndex& index, int role) const
{
    const Entry* entry = entryAt(index.row());
    if (!entry || (role != Qt::DisplayRole && role != Qt::AccessibleTextRole))
        return {};
    return entry->cells.at(index.column()).text;
}

QVariant PagedModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const ColumnHeading& column = m_source.columns.at(section);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(column.kind == CellKind::Amount ? Qt::AlignRight | Qt::AlignAbsolute
                                                                : Qt::Alignment(Qt::AlignLeading));
    return role == Qt::DisplayRole ? column.title : QVariant();
}

} // namespace diwan
