// A verified copy of a book, from which a backup, a restored book and a moved one are made. It blocks, in a task, and
// stops if that is cancelled.
#pragma once

#include "services/storage/book_location.h"
#include "services/storage/sqlite/database_draft.h"
#include "services/storage/transaction.h"

namespace diwan {

class Clock;

class BookCopy {
public:
    /// Copies one snapshot of `source` into a draft of `target`, opens that, and checks its pages, its references and
    /// its audit chain. The copy has no work in hand: no claims, and no notices waiting to be sent.
    BookCopy(const BookLocation& source, const QString& target, const Clock& clock);

    [[nodiscard]] qint64 auditEntries() const { return m_auditEntries; }

    void change(const CallContext& context, const std::function<void(Transaction&)>& work);
    [[nodiscard]] QString draftPath() const { return m_draft.path(); }
    void publish() { m_draft.publish(); }

private:
    void verify(const QString& source);

    const Clock& m_clock;
    DatabaseDraft m_draft;
    qint64 m_auditEntries = 0;
};

} // namespace diwan
