#include "services/donations/earlier_rows.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/donations/stored_gift.h"
#include "services/payments/intents.h"
#include "services/storage/digest.h"

#include <QSet>

namespace diwan {

namespace {

/// A row whose card was declined, or never charged, brought nothing, and may be tried again.
QString liveRowsQuery(const QString& columns, const QString& condition)
{
    return "SELECT " + columns
           + " FROM imported_donation r LEFT JOIN payment_intent i ON i.id = r.intent_id "
             "WHERE (i.id IS NULL OR i.status NOT IN ('declined', 'abandoned')) AND "
           + condition;
}

bool isNewIn(QSet<qint64>& seen, qint64 number)
{
    const qsizetype before = seen.size();
    seen.insert(number);
    return seen.size() > before;
}

} // namespace

struct EarlierRows::InBook {
    QSet<qint64> rowsOfThisFile;
    QSet<qint64> pendingRows; ///< Among those.
    QSet<qint64> chargedByThisJob; ///< Likewise.
    QHash<QString, qint64> likenessByReference; ///< Of other files.
};

EarlierRows::InBook EarlierRows::lookUp(const std::vector<DonationRow>& rows, const Reader& reader) const
{
    InBook inBook;
    const qint64 file = m_pass.file.value;
    for (Rows found = reader.query(
             liveRowsQuery("r.file_row, i.status, r.job_id", "r.import_id = ? AND r.file_row BETWEEN ? AND ?"),
             {file, rows.front().row, rows.back().row});
         found.next();) {
        inBook.rowsOfThisFile += found.integer(0);
        if (found.text(1) == codeOf(IntentStatus::Pending))
            inBook.pendingRows += found.integer(0);
        else if (found.text(1) == codeOf(IntentStatus::Completed) && JobId{found.integer(2)} == m_pass.report.job)
            inBook.chargedByThisJob += found.integer(0);
    }
    Values references;
    for (const DonationRow& row : rows) {
        if (!row.reference.isEmpty())
            references.emplace_back(row.reference);
    }
    reader.queryEach(
        liveRowsQuery("r.reference, r.likeness", "r.import_id <> ? AND r.reference IN (%1)"), {file}, references,
        [&inBook](const Rows& found) { inBook.likenessByReference.insert(found.text(0), found.integer(1)); });
    return inBook;
}

std::vector<DonationRow> EarlierRows::dropFrom(std::vector<DonationRow>& rows, const Reader& reader)
{
    if (rows.empty())
        return {};
    const InBook inBook = lookUp(rows, reader);

    QSet<qint64> unseen;
    for (const DonationRow& row : rows) {
        if (m_pass.matches != Matches::Import && !m_unmatchedByLikeness.contains(row.likeness))
            unseen += row.likeness;
    }
    // Two ranges of the index: with <>, each chunk would step over every like row that this file has stored.
    for (const QString& otherFiles : QStringList{"r.import_id < ?", "r.import_id > ?"}) {
        reader.queryEach(liveRowsQuery("r.likeness, r.reference", otherFiles + " AND r.likeness IN (%1)"),
                         {m_pass.file.value}, Values(unseen.cbegin(), unseen.cend()), [this](const Rows& found) {
                             Unmatched& like = m_unmatchedByLikeness[found.integer(0)];
                             ++(found.isNull(1) ? like.withoutReference : like.withReference);
                         });
    }

    std::vector<DonationRow> fresh;
    std::vector<DonationRow> charged;
    for (DonationRow& row : rows) {
        const bool isKnown = !row.reference.isEmpty() && hasKnownReference(row, inBook);
        if (inBook.pendingRows.contains(row.row)) {
            // Not a duplicate yet: if the gateway never took it, it has still to be collected.
            ++m_pass.report.pending;
            m_pass.report.note(row.row, Text::tr("Its earlier charge is still pending. Import the file again later."));
        } else if (inBook.chargedByThisJob.contains(row.row)) {
            charged.push_back(std::move(row));
        } else if (isKnown || inBook.rowsOfThisFile.contains(row.row) || hasItsReceipt(row, reader)
                   || matchesAnotherFile(row)) {
            m_pass.countDuplicate(row.row);
        } else {
            fresh.push_back(std::move(row));
        }
    }
    rows = std::move(fresh);
    return charged;
}

bool EarlierRows::hasKnownReference(const DonationRow& row, const InBook& inBook)
{
    if (const auto known = inBook.likenessByReference.constFind(row.reference);
        known != inBook.likenessByReference.cend()) {
        if (*known != row.likeness) {
            m_pass.report.note(row.row, Text::tr("Not imported: its reference is already in the book, though with "
                                                 "another donor, amount or date."));
        }
        return true;
    }
    // One payment may be split between funds, in equal parts.
    const qint64 gift = Digest().add(row.reference).add(row.likeness).add(row.donation.fund).number();
    const bool isRepeat = !isNewIn(m_giftsAbove, gift);
    if (isNewIn(m_referencesAbove, Digest().add(row.reference).number()))
        return false;
    m_pass.report.note(row.row, isRepeat ? Text::tr("Not imported: it repeats a row above, with the same reference.")
                                         : Text::tr("A different gift above has the same reference. Both are kept."));
    return isRepeat;
}

// Gifts that this file brought are passed over: in a new book they may get the numbers that later rows had in the old.
bool EarlierRows::hasItsReceipt(const DonationRow& row, const Reader& reader) const
{
    if (row.receipt.isEmpty())
        return false;
    static const QString sameGift =
        QString("SELECT COUNT(*) FROM donation d "
                "LEFT JOIN party p ON p.id = d.donor_id LEFT JOIN party m ON m.id = p.merged_into "
                "WHERE receipt_year = ? AND receipt_number = ? AND date = ? AND fund = ? AND currency = ? "
                "AND ? BETWEEN amount - %1 AND amount AND COALESCE(?, '') IN (COALESCE(p.name, ''), m.name) "
                "AND NOT EXISTS (SELECT 1 FROM imported_donation WHERE likeness = ? AND import_id = ?) AND %2")
            .arg(refundedSql, giftStandsSql);
    const Donation& gift = row.donation;
    if (reader.integer(sameGift, {row.receipt.section(u'-', 0, 0).toInt(), row.receipt.section(u'-', 1).toLongLong(),
                                  gift.date, gift.fund, gift.amount.currency(), gift.amount.minorUnits(),
                                  row.donor.name, row.likeness, m_pass.file.value})
        == 0)
        return false;
    m_pass.report.note(row.row, Text::tr("Not imported: the book has this gift, under the same receipt."));
    return true;
}

// Each row of another file accounts for one row of this: three like gifts against two in the book leave one new.
bool EarlierRows::matchesAnotherFile(const DonationRow& row)
{
    const auto unmatched = m_unmatchedByLikeness.find(row.likeness);
    if (unmatched == m_unmatchedByLikeness.end())
        return false;
    // Two references tell two gifts apart. One does not: a later export may only have gained the column.
    Unmatched& like = *unmatched;
    qint32& left = row.reference.isEmpty() && like.withReference > 0 ? like.withReference : like.withoutReference;
    if (left == 0)
        return false;
    --left;
    if (++m_matching <= 20) {
        const QString gift =
            row.donor.name + ", " + row.donation.amount.toStringWithCode() + ", " + isoText(row.donation.date);
        m_firstMatching += Violation{"matches", gift, Text::tr("An earlier file had such a gift."), row.row};
    }
    return true;
}

void EarlierRows::requireAnswer(const QString& consequence) const
{
    if (m_matching == 0 || m_pass.matches)
        return;
    throw Error::refused(
        "matches",
        Text::tr("%2 Rows that match an earlier import of another file, with no reference to tell them apart: %1. If "
                 "the files overlap, use --matches skip; if these are new gifts, use --matches import.")
            .arg(QString::number(m_matching), consequence),
        m_firstMatching);
}

void EarlierRows::remember(Transaction& tx, const std::vector<DonationRow>& rows,
                           const std::vector<DonationId>& donations, const std::vector<IntentId>& intents) const
{
    static const Table table{"imported_donation",
                             {"import_id", "file_row", "reference", "likeness", "donation_id", "intent_id", "job_id"}};
    std::vector<Values> values;
    values.reserve(rows.size());
    for (size_t index = 0; index < rows.size(); ++index) {
        const DonationRow& row = rows[index];
        values.push_back({m_pass.file, row.row, Value::orNull(row.reference), row.likeness,
                          donations.empty() ? DonationId() : donations[index],
                          intents.empty() ? IntentId() : intents[index],
                          intents.empty() ? JobId() : m_pass.report.job});
    }
    tx.insertAll(table, values);
}

} // namespace diwan
