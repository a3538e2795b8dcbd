// Records who has looked at donors' details. Thread-safe.
#pragma once

#include "services/storage/book.h"

namespace diwan {

class ViewAudit {
public:
    ViewAudit(Book& book, const Clock& clock)
        : m_book(book)
        , m_clock(clock)
    {
    }

    /// Does nothing if this process audited the same view, by the same operator, in the last quarter of an hour.
    Task<> audit(QString operation, QJsonObject arguments);

private:
    [[nodiscard]] bool isDue(const QString& view);

    Book& m_book;
    const Clock& m_clock;
    std::mutex m_mutex;
    QHash<QString, Instant> m_audited;
};

} // namespace diwan
