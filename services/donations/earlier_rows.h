// Tells the rows of a file that the book already has from those that are new. Two identical rows are both real; a row
// is a duplicate if this very file brought it before, or if its reference or its receipt is known.
#pragma once

#include "services/donations/donation_rows.h"

#include <QHash>
#include <QSet>

namespace diwan {

/// For one pass over one file.
class EarlierRows {
public:
    explicit EarlierRows(ImportPass& pass)
        : m_pass(pass)
    {
    }

    /// Removes the duplicates, and counts them. It also removes, and gives, the rows whose cards this very job charged
    /// before a crash cut their chunk short.
    std::vector<DonationRow> dropFrom(std::vector<DonationRow>& rows, const Reader& reader);
    /// Asks for --matches, if rows look like those of another file and it was not given.
    void requireAnswer(const QString& consequence) const;

    /// `intents` is empty for rows that were recorded at once, and `donations` for those sent to the gateway.
    void remember(Transaction& tx, const std::vector<DonationRow>& rows, const std::vector<DonationId>& donations,
                  const std::vector<IntentId>& intents) const;

private:
    struct InBook;
    struct Unmatched {
        qint32 withReference = 0;
        qint32 withoutReference = 0;
    };

    [[nodiscard]] InBook lookUp(const std::vector<DonationRow>& rows, const Reader& reader) const;
    bool hasKnownReference(const DonationRow& row, const InBook& inBook);
    [[nodiscard]] bool hasItsReceipt(const DonationRow& row, const Reader& reader) const;
    bool matchesAnotherFile(const DonationRow& row);

    ImportPass& m_pass;
    // These hold at most an entry for each row, and a file's rows are limited. Qt's take a third of the memory of the
    // standard library's.
    QSet<qint64> m_referencesAbove;
    QSet<qint64> m_giftsAbove; ///< Of those with a reference.
    QHash<qint64, Unmatched> m_unmatchedByLikeness; ///< Other files' rows that none here has met.
    qint64 m_matching = 0;
    QList<Violation> m_firstMatching;
};

} // namespace diwan
