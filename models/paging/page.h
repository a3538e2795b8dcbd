// A slice of a long list, which the book filters, sorts and cuts.
#pragma once

#include <QList>
#include <QString>

namespace diwan {

struct PageRequest {
    qint64 offset = 0;
    qint64 limit = 200;
    QString sortBy; ///< One of the keys that the list names; empty for its natural order.
    bool descending = false;
    bool isExport = false; ///< Lifts the bound on `limit`, so that a whole list can be read from one snapshot.
};

template <typename Row>
struct Page {
    QList<Row> rows;
    qint64 total = 0; ///< How many rows match the filter, on all pages.
};

} // namespace diwan
