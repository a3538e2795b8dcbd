// Goes through a whole list a page at a time, while others may be adding to it. Each page begins a little before the
// end of the last, and is joined on at the last row that was taken. So no row comes twice, and none is passed over.
#pragma once

#include "models/paging/page.h"

#include <functional>

namespace diwan {

class PageWalk {
public:
    explicit PageWalk(PageRequest order, qint64 most = std::numeric_limits<qint64>::max(), qint64 pageSize = 20'000);

    [[nodiscard]] bool isDone() const { return m_isDone; }
    [[nodiscard]] const PageRequest& request() const { return m_request; }

    /// Given the page that request() brought, gives the range of its rows that are new. Refuses a list that has changed
    /// too much to be followed.
    std::pair<qsizetype, qsizetype> take(qsizetype rows, const std::function<QString(qsizetype)>& keyAt);

private:
    PageRequest m_request;
    qint64 m_left;
    qint64 m_pageSize;
    qsizetype m_overlap = 0;
    QString m_lastKey;
    bool m_isDone = false;
};

} // namespace diwan
