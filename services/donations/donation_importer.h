// Imports a file of gifts that were already received. For one pass over one file.
#pragma once

#include "services/donations/donation_records.h"
#include "services/donations/earlier_rows.h"

namespace diwan {

class DonationImporter : public RowImporter {
public:
    DonationImporter(ImportPass& importPass, DonationRowRules rules);

    /// A commit rewrites each index page that it touches, and the further a file has come, the fewer gifts share one.
    /// Chunks therefore grow, or a file ten times as long would take twenty times as long.
    [[nodiscard]] qint64 rowsInNextChunk(qint64 rowsDone) const override
    {
        return std::clamp(rowsDone / 20, rowsInChunk, 10 * rowsInChunk);
    }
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
    /// With their receipts, if those are to be sent.
    std::vector<RecordedDonation> record(Transaction& tx, const std::vector<Donation>& donations) const;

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

} // namespace diwan
