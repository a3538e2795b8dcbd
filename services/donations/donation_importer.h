// Imports a file of donations: as gifts already received, or by charging each row's card. For one pass over one file.
#pragma once

#include "services/donations/earlier_rows.h"
#include "services/payments/payments.h"

namespace diwan {

class DonationImporter : public RowImporter {
public:
    DonationImporter(ImportPass& importPass, DonationRowRules rules);

    void read(const Record& record) override;
    void sift(const Reader& reader) override;
    qint64 store(Transaction& tx) override;
    void recall(const Reader& reader) override { sift(reader); }
    void endChunk() override;
    void endPass() override;
    void approve(const Reader& reader) override;

protected:
    /// Gives each new row its donor's id, and adds the funds that the book lacks.
    void storeDonorsAndFunds(Transaction& tx);

    EarlierRows earlier;
    std::vector<DonationRow> rows; ///< Of the chunk in hand: after sift(), those that are new.
    std::vector<DonationRow> charged; ///< Those whose cards this job has charged.

private:
    void noteNewFunds();
    void keepOutOfClosedPeriod(const Reader& reader);

    DonationRowRules m_rules;
    QStringList m_newFunds;
    qint64 m_testPayments = 0;
};

/// A charge cannot share a transaction with a checkpoint. So a chunk's intents are committed and collected first, and
/// its checkpoint follows. After a crash the chunk comes again, and its intents tell which rows were charged.
class CardImporter final : public DonationImporter {
public:
    /// Payments and declines are audited under `operation`.
    CardImporter(ImportPass& importPass, DonationRowRules rules, QString operation, Executor& io, Book& book,
                 Payments& payments);

    qint64 store(Transaction& tx) override;
    Task<> beforeWriting() override;
    qint64 write(Transaction& tx) override;
    [[nodiscard]] qint64 storedAhead() const override { return std::ssize(charged); }

private:
    void noteFailure(const DonationRow& row, const Settlement& settlement);

    QString m_operation;
    Executor& m_io;
    Book& m_book;
    Payments& m_payments;
    std::vector<Intent> m_intents; ///< One for each new row.
    std::vector<std::pair<QJsonObject, Error>> m_failures; ///< For the audit log.
};

} // namespace diwan
