#include "services/donations/donation_importer.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/funds/fund_records.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"

namespace diwan {

DonationImporter::DonationImporter(ImportPass& importPass, DonationRowRules rules)
    : RowImporter(importPass)
    , earlier(importPass)
    , m_rules(std::move(rules))
{
}

void DonationImporter::read(const Record& record)
{
    if (auto row = readDonationRow(record, m_rules, pass))
        rows.push_back(std::move(*row));
}

void DonationImporter::sift(const Reader& reader)
{
    charged = earlier.dropFrom(rows, reader);
    keepOutOfClosedPeriod(reader);
    noteNewFunds();
}

void DonationImporter::noteNewFunds()
{
    for (const DonationRow& row : rows) {
        if (!row.newFund || m_newFunds.contains(row.newFund->code))
            continue;
        requireRoomForFund(m_rules.funds + m_newFunds);
        m_newFunds += row.newFund->code;
    }
}

// Only new rows are looked at, so that a file of a closed period that comes again is still all duplicates.
void DonationImporter::keepOutOfClosedPeriod(const Reader& reader)
{
    const QDate closed = closedThrough(reader);
    if (!closed.isValid())
        return;
    const QMap<QString, QString>& columns = pass.report.layout.columns;
    if (!columns.contains("date")) {
        // They have the day on which the job began, which may have been closed before it was resumed.
        for (DonationRow& row : rows)
            row.donation.date = std::max(row.donation.date, closed.addDays(1));
    }
    std::erase_if(rows, [&](const DonationRow& row) {
        if (row.donation.date > closed)
            return false;
        Violations violations;
        violations.add(columns["date"], isoText(row.donation.date), closedPeriodMessage(closed));
        pass.reject(row.row, violations);
        return true;
    });
}

void DonationImporter::storeDonorsAndFunds(Transaction& tx)
{
    earlier.requireAnswer(Text::tr("The import stopped, as another was made since it began."));
    QStringList funds = fundCodes(tx);
    for (const DonationRow& row : rows) {
        if (row.newFund && !funds.contains(row.newFund->code)) {
            addFund(tx, *row.newFund);
            auditSuccess(tx, declared("funds.add").name,
                         {{"fund", row.newFund->code}, {"kind", codeOf(row.newFund->kind)}});
            funds += row.newFund->code;
        }
    }
    std::vector<Person> donors;
    std::ranges::transform(rows, std::back_inserter(donors), &DonationRow::donor);
    const std::vector<PartyId> donorIds = findOrAddParties(tx, Role::Donor, donors);
    for (size_t index = 0; index < rows.size(); ++index)
        rows[index].donation.donor = donorIds[index];
}

std::vector<RecordedDonation> DonationImporter::record(Transaction& tx, const std::vector<Donation>& donations) const
{
    std::vector<RecordedDonation> recorded = recordDonations(tx, donations);
    if (m_rules.queueReceipts)
        m_rules.queueReceipts(tx, donations, recorded);
    return recorded;
}

qint64 DonationImporter::store(Transaction& tx)
{
    storeDonorsAndFunds(tx);
    std::vector<Donation> donations;
    std::ranges::transform(rows, std::back_inserter(donations), &DonationRow::donation);
    std::vector<DonationId> ids;
    std::ranges::transform(record(tx, donations), std::back_inserter(ids), &RecordedDonation::id);
    earlier.remember(tx, rows, ids, {});
    return std::ssize(rows);
}

void DonationImporter::endChunk()
{
    for (std::vector<DonationRow>* taken : {&rows, &charged}) {
        for (const DonationRow& row : std::exchange(*taken, {})) {
            pass.report.countImported(row.donation.date, row.donation.amount);
            m_testPayments += row.isTestPayment ? 1 : 0;
        }
    }
}

void DonationImporter::endPass()
{
    const QMap<QString, QString>& columns = pass.report.layout.columns;
    if (!columns.contains("donor") && !columns.contains("first_name") && !columns.contains("last_name"))
        pass.report.warnings += Text::tr("No donor column was found, so every gift is anonymous.");
    if (!m_newFunds.isEmpty())
        pass.report.warnings += Text::tr("Funds that the file adds to the book: %1.").arg(m_newFunds.join(", "));
    if (m_testPayments > 0) {
        pass.report.warnings +=
            Text::tr("Rows that are marked as test payments, and counted as real: %1.").arg(m_testPayments);
    }
}

void DonationImporter::approve(const Reader& reader)
{
    earlier.requireAnswer(Text::tr("Nothing was imported."));
    for (const Money& total : pass.report.totals.amounts())
        requireRoomInLedger(reader, total);
}

} // namespace diwan
