// Statements: the lines of one account or fund over a period, in one currency, between its opening and closing balance.
#pragma once

#include "services/ledger/chart_records.h"
#include "services/ledger/journal_records.h"

namespace diwan {

/// An account's debits are positive. A fund's figures are what it holds, so money that comes in is positive, and money
/// that only moves between cash, bank and card is no part of them.
struct LedgerStatement {
    QString title;
    bool isOfFund = false;
    DateRange dates;
    Money opening;
    Money debits; ///< Of a fund, money in.
    Money credits; ///< Of a fund, money out. It is positive.
    QList<AccountBalance> byAccount; ///< The change, by the account that it came through.

    [[nodiscard]] Money closing() const { return opening + debits - credits; }
};

QString debitsCaption(bool isOfFund);
QString creditsCaption(bool isOfFund);

struct StatementLine {
    qint64 id = 0;
    EntryId entry;
    QDate date;
    ListedLine line; ///< With the statement's sign.
    JournalSources::Key source;
    SourceRecord record;
    std::optional<Money> balance; ///< After it. None unless the lines are in the order of their dates.
};

/// For one snapshot.
class StatementReader {
public:
    StatementReader(const Reader& reader, const JournalSources& sources, const StatementQuery& query,
                    const ValidationContext& context);

    [[nodiscard]] LedgerStatement summary() const;
    /// By date, or by "amount".
    [[nodiscard]] Page<StatementLine> page(const PageRequest& request) const;
    [[nodiscard]] qint64 count() const;
    /// Every line by date, a chunk at a time.
    void stream(const std::function<void(const QList<StatementLine>&)>& onChunk) const;

private:
    [[nodiscard]] Listing among(const QString& tables) const;
    [[nodiscard]] Listing lines() const;
    [[nodiscard]] Money sumOf(const Listing& listing, const QString& amount) const;
    [[nodiscard]] Money sumWhere(const QString& condition, const Values& values) const;
    [[nodiscard]] Money balanceWithout(const QString& condition, const Values& values) const;
    [[nodiscard]] Money balanceBefore(const StatementLine& line) const;
    [[nodiscard]] StatementLine lineIn(const Rows& row) const;
    void describe(QList<StatementLine>& some) const;
    [[nodiscard]] bool isOfFund() const { return m_query.account.isEmpty(); }
    [[nodiscard]] Money withSign(const Money& debit) const { return isOfFund() ? -debit : debit; }

    const Reader& m_reader;
    const JournalSources& m_sources;
    Chart m_chart;
    StatementQuery::Valid m_query;
};

} // namespace diwan
