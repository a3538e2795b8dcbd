#include "services/monitoring/traces/book_trail.h"

#include "models/donations/donation.h"
#include "models/donations/fund.h"
#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/keys/labels.h"
#include "services/audit/sealing_entry.h"
#include "services/monitoring/traces/trace_privacy.h"
#include "services/monitoring/traces/trace_summary.h"

#include <QRegularExpression>

#include <algorithm>

namespace diwan {

namespace {

constexpr int mostTrailLinks = 50;

qint64 donationWithReceipt(const Reader& reader, const QString& receipt)
{
    static const QRegularExpression form(R"(\A([0-9]{4})-([0-9]{1,12})\z)");
    const auto parts = form.match(receipt);
    const qint64 id = reader.integer("SELECT id FROM donation WHERE receipt_year = ? AND receipt_number = ?",
                                     {parts.captured(1).toInt(), parts.captured(2).toLongLong()});
    if (id == 0)
        throw Error::refused("unknown-receipt", Text::tr("The book has no receipt %1.").arg(receipt.left(80)));
    return id;
}

void addLink(QList<TrailLink>& links, TrailLink link)
{
    if (!link.trace.isEmpty() && std::ranges::count(links, link.trace, &TrailLink::trace) == 0)
        links += std::move(link);
}

void linkAuditEntry(const Reader& reader, QList<TrailLink>& links, const QString& condition, const Value& value)
{
    Rows row = reader.query(
        "SELECT trace, time, operation, outcome FROM audit_entry WHERE " + condition + " ORDER BY id LIMIT 1", {value});
    if (row.next())
        addLink(links, {row.text(0), row.time(1), row.text(2), row.code<AuditOutcome>(3)});
}

// A charge that was declined, or that recovery finished, began in a trace that sealed nothing.
void linkCharges(const Reader& reader, QList<TrailLink>& links, const QString& condition, const Value& value)
{
    QList<TrailLink> charges;
    for (Rows rows =
             reader.query("SELECT trace, opened FROM payment_intent WHERE " + condition + " ORDER BY id DESC LIMIT ?",
                          {value, mostTrailLinks});
         rows.next();) {
        charges.prepend({rows.text(0), rows.time(1)});
    }
    for (const TrailLink& charge : std::as_const(charges)) {
        linkAuditEntry(reader, links, "trace = ?", charge.trace);
        addLink(links, charge);
    }
}

QList<TrailLink> linksOfContract(const Reader& reader, const QString& number)
{
    const qint64 id = reader.integer("SELECT MAX(id) FROM contract WHERE number = ?", {number});
    if (id == 0)
        throw Error::refused("unknown-contract", Text::tr("The book has no contract %1.").arg(number.left(80)));
    QList<TrailLink> links;
    // Among those of one instant, a card's declines come before the event that its payment made.
    const auto linkEvents = [&](const QString& whichCard) {
        QList<qint64> events;
        for (Rows rows = reader.query(
                 QString(
                     "SELECT id FROM contract_event WHERE contract_id = ? AND intent_id %1 ORDER BY id DESC LIMIT ?")
                     .arg(whichCard),
                 {id, mostTrailLinks});
             rows.next();)
            events.prepend(rows.integer(0));
        for (const qint64 event : std::as_const(events))
            linkAuditEntry(reader, links, "id = ?", entrySealing(reader, "contract_event", event));
    };
    linkEvents("IS NULL");
    linkCharges(reader, links, "subject = ?", "contract:" + QString::number(id));
    linkEvents("IS NOT NULL");
    std::multimap<QDateTime, TrailLink> byTime;
    for (const TrailLink& link : std::exchange(links, {}))
        byTime.emplace(link.time, link);
    for (const auto& [time, link] : byTime)
        links += link;
    return links;
}

/// Reads one row more than it keeps, to learn whether there are more.
template <typename Record, typename Read>
void readRecordsInto(QList<Record>& records, BookTrail& trail, Rows rows, Read read)
{
    while (rows.next()) {
        if (records.size() == BookTrail::mostRecords) {
            trail.hasMoreRecords = true;
            return;
        }
        records += read(rows);
    }
}

/// With a donation, only its own rows.
void readSealedRows(const Reader& reader, BookTrail& trail, const RowRange& range, qint64 donation)
{
    const Values values{range.first, range.last, donation, donation, BookTrail::mostRecords + 1};
    if (range.table == "donation") {
        readRecordsInto(trail.receipts, trail,
                        reader.query("SELECT receipt_year, receipt_number, amount, currency, fund, method, (SELECT "
                                     "name FROM fund_plan WHERE code = fund) FROM donation "
                                     "WHERE id BETWEEN ? AND ? AND (? = 0 OR id = ?) ORDER BY id LIMIT ?",
                                     values),
                        [](const Rows& row) {
                            return TrailReceipt{receiptNumber(static_cast<int>(row.integer(0)), row.integer(1)),
                                                row.money(2, 3), row.text(4), row.code<PaymentMethod>(5),
                                                Fund{.code = row.text(4), .name = row.text(6)}.title()};
                        });
    } else if (range.table == "journal_entry") {
        readRecordsInto(trail.postings, trail,
                        reader.query("SELECT id, date FROM journal_entry WHERE id BETWEEN ? AND ? "
                                     "AND (? = 0 OR source_id = ?) ORDER BY id LIMIT ?",
                                     values),
                        [](const Rows& row) { return TrailPosting{row.integer(0), row.date(1)}; });
    } else if (range.table == "journal_line") {
        // A seal lists its tables by name, so the entries have been read by now.
        for (Rows rows = reader.query("SELECT entry_id, account, amount, currency, fund FROM journal_line "
                                      "WHERE id BETWEEN ? AND ? ORDER BY id",
                                      {range.first, range.last});
             rows.next();) {
            const auto posting = std::ranges::find(trail.postings, rows.integer(0), &TrailPosting::id);
            if (posting != trail.postings.end())
                posting->lines += JournalLine{rows.text(1), rows.money(2, 3), rows.text(4)};
        }
    } else if (range.table == "contract_event") {
        Rows row =
            reader.query("SELECT number FROM contract WHERE id = (SELECT contract_id FROM contract_event WHERE id = ?)",
                         {range.first});
        if (row.next())
            trail.contract = row.text(0);
    }
}

/// The first entries of the trace; but for one donation of a long import, only the entry that sealed it.
void readEntries(const Reader& reader, BookTrail& trail, qint64 donation, qint64 sealingEntry)
{
    trail.entryCount = reader.integer("SELECT COUNT(*) FROM audit_entry WHERE trace = ?", {trail.trace});
    const int earliest = donation != 0 && trail.entryCount > BookTrail::mostEntries ? 0 : BookTrail::mostEntries;
    for (Rows rows = reader.query(
             "SELECT id, time, operator, operation, outcome, message, sealed_rows FROM audit_entry WHERE id IN ("
             "SELECT id FROM (SELECT id FROM audit_entry WHERE trace = ? ORDER BY id LIMIT ?) AS earliest "
             "UNION SELECT id FROM audit_entry WHERE id = ? AND trace = ?) ORDER BY id",
             {trail.trace, earliest, sealingEntry, trail.trace});
         rows.next();) {
        trail.entries += TrailEntry{rows.integer(0),
                                    rows.time(1),
                                    rows.text(2),
                                    rows.text(3),
                                    rows.code<AuditOutcome>(4),
                                    withoutPrivateText(rows.text(5))};
        if (trail.hasMoreRecords || (donation != 0 && rows.integer(0) != sealingEntry))
            continue;
        for (const RowRange& range : Seal{rows.text(6)}.ranges().value_or(std::vector<RowRange>()))
            readSealedRows(reader, trail, range, donation);
    }
}

} // namespace

BookTrail readBookTrail(const Reader& reader, const TraceQuery& query)
{
    BookTrail trail;
    if (!query.trace.isEmpty() || (query.receipt.isEmpty() && query.contract.isEmpty())) {
        Violations violations;
        const auto number = violations.read("trace", query.trace, parseTraceId);
        violations.throwIfAny();
        trail.trace = traceText(*number);
    }
    qint64 donation = 0;
    qint64 sealingEntry = 0;
    if (!query.receipt.isEmpty()) {
        donation = donationWithReceipt(reader, printable(query.receipt));
        sealingEntry = entrySealing(reader, "donation", donation);
        linkCharges(reader, trail.links, "id = (SELECT intent_id FROM donation WHERE id = ?)", donation);
        linkAuditEntry(reader, trail.links, "id = ?", sealingEntry);
    } else if (!query.contract.isEmpty()) {
        trail.links = linksOfContract(reader, printable(query.contract));
    }
    if (trail.trace.isEmpty()) {
        if (trail.links.isEmpty())
            throw Error::failed("damaged", Text::tr("No audit entry vouches for this record. Check the book."));
        trail.trace = trail.links.last().trace;
    }
    readEntries(reader, trail, donation, sealingEntry);
    return trail;
}

} // namespace diwan
