// Imports a file of donations by charging each row's card. A charge cannot share a transaction with a checkpoint, so a
// chunk's intents are committed and collected first, and its checkpoint follows. After a crash the chunk comes again,
// and its intents tell which rows were charged. For one pass over one file.
#pragma once

#include "services/donations/donation_importer.h"
#include "services/payments/payments.h"
#include "services/policies/bulkhead.h"

namespace diwan {

class CardImporter final : public DonationImporter {
public:
    /// Payments and declines are audited under `operation`.
    CardImporter(ImportPass& importPass, DonationRowRules rules, QString operation, Executor& io, Book& book,
                 Payments& payments);

    [[nodiscard]] qint64 rowsInNextChunk(qint64) const override { return m_rowsInNextChunk; }
    qint64 store(Transaction& tx) override;
    Task<> beforeWriting() override;
    qint64 write(Transaction& tx) override;
    [[nodiscard]] qint64 storedAhead() const override { return std::ssize(charged); }

private:
    /// Rows whose intents share a commit.
    struct Batch {
        std::vector<DonationRow> rows;
        std::vector<DonationRow> chargedBefore;
        std::vector<Settlement> settlements; ///< One for each row, or none if they were not tried.
    };

    Task<> collect(Batch* batch);
    QStringList complete(Transaction& tx, std::span<const Intent> intents);
    void adaptChunkTo(qint64 rowsDone, Duration took);
    void noteFailure(const DonationRow& row, const Settlement& settlement);

    QString m_operation;
    Executor& m_io;
    Book& m_book;
    Payments& m_payments;
    Bulkhead m_batchesInFlight;
    std::atomic<bool> m_takesNoMore = false;
    qint64 m_rowsInNextChunk = rowsInChunk;
    std::vector<Intent> m_intents; ///< One for each new row.
    std::vector<std::pair<QJsonObject, Error>> m_failures; ///< For the audit log.
};

} // namespace diwan
