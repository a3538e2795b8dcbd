#include "services/exports/page_walk.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

PageWalk::PageWalk(PageRequest order, qint64 most, qint64 pageSize)
    : m_request(std::move(order))
    , m_left(most)
    , m_pageSize(pageSize)
{
    m_request.offset = 0;
    m_request.limit = std::min(m_left, m_pageSize);
    m_request.isExport = true;
}

std::pair<qsizetype, qsizetype> PageWalk::take(qsizetype rows, const std::function<QString(qsizetype)>& keyAt)
{
    qsizetype first = m_overlap;
    if (m_overlap > 0 && (m_overlap > rows || keyAt(m_overlap - 1) != m_lastKey)) {
        first = 0;
        while (first < rows && keyAt(first) != m_lastKey)
            ++first;
        if (first++ == rows) {
            throw Error::refused("changed", Text::tr("The list changed too much while it was being read, and nothing "
                                                     "was saved. Try again once the work on it has ended."));
        }
    }
    const qsizetype end = first + std::min<qint64>(rows - first, m_left);
    m_left -= end - first;
    m_isDone = rows < m_request.limit || m_left == 0;
    if (!m_isDone) {
        m_lastKey = keyAt(end - 1);
        m_overlap = std::min<qsizetype>(end, 200);
        m_request.offset += end - m_overlap;
        m_request.limit = m_overlap + m_pageSize;
    }
    return {first, end};
}

} // namespace diwan
