// Reads the journal, each entry with its lines and the words of its record.
#pragma once

#include "services/ledger/journal_sources.h"
#include "services/ledger/ledger_queries.h"

namespace diwan {

using EntryId = Id<struct EntryTag>;

struct ListedLine {
    QString account;
    QString accountTitle;
    QString fund;
    QString fundTitle;
    Money amount; ///< A debit is positive.

    /// "Bank (Zakat)", unless the account is that fund's own.
    [[nodiscard]] QString titleWithFund() const;
};

struct ListedEntry {
    EntryId id;
    QDate date;
    QString source;
    qint64 sourceId = 0;
    QString sourceTitle;
    SourceRecord record;
    QList<ListedLine> lines;

    [[nodiscard]] Totals debits() const;
};

/// The audit entry that vouches for a row. Its id is 0 if none does.
struct Voucher {
    qint64 id = 0;
    QDateTime time;
    QString operatorName;
    QString operation;
    QString trace;
};
Voucher voucherOf(const Reader& reader, const QString& table, qint64 id);

struct EntryDetails {
    ListedEntry entry;
    Voucher audit;
    bool isManual = false;
    EntryId reverses; ///< These two are of a manual entry.
    EntryId reversedBy;

    [[nodiscard]] bool canBeReversed() const { return isManual && !reverses && !reversedBy; }
};

/// How many rows a long read holds at a time.
inline constexpr qsizetype ledgerRowsInChunk = 1'000;

/// For one snapshot.
class JournalReader {
public:
    JournalReader(const Reader& reader, const JournalSources& sources);

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] JournalQuery::Valid check(const JournalQuery& query, const ValidationContext& context) const;

    /// By date, or by "entry" or "amount".
    [[nodiscard]] Page<ListedEntry> page(const JournalQuery::Valid& query, const PageRequest& request) const;
    [[nodiscard]] qint64 count(const JournalQuery::Valid& query) const;
    /// Every entry by date, a chunk at a time.
    void stream(const JournalQuery::Valid& query, const std::function<void(const QList<ListedEntry>&)>& onChunk) const;
    /// These refuse an unknown one.
    [[nodiscard]] ListedEntry find(EntryId id) const;
    [[nodiscard]] EntryDetails details(EntryId id) const;

private:
    [[nodiscard]] Listing listing(const JournalQuery::Valid& query) const;
    void complete(QList<ListedEntry>& entries) const;

    const Reader& m_reader;
    const JournalSources& m_sources;
    Chart m_chart;
};

} // namespace diwan
