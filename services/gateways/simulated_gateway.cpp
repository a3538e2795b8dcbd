#include "services/gateways/simulated_gateway.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/table_copy.h"

#include <QFileInfo>

namespace diwan {

namespace {

const Schema& gatewaySchema()
{
    static const Schema schema{
        .applicationId = 0x44495747, // "DIWG"
        .migrations = {{.sql = "CREATE TABLE charge (id $KEY, merchant TEXT NOT NULL, key TEXT NOT NULL UNIQUE, "
                               "currency TEXT NOT NULL, amount BIGINT NOT NULL, approved INTEGER NOT NULL, "
                               "refund_of TEXT, card TEXT NOT NULL, made TEXT NOT NULL); "
                               "CREATE INDEX refund_by_charge ON charge (refund_of) WHERE refund_of IS NOT NULL;",
                        .appendOnly = {"charge"}}},
        .hasDesks = false,
    };
    return schema;
}

/// Every desk must meet the same gateway, so a shared book's is on its server.
BookLocation placeOfRecords(const BookLocation& book)
{
    return book.isShared() ? book : book.text() + "-gateway";
}

BookLocation recordsBeside(const Book& book)
{
    BookLocation place = placeOfRecords(book.location());
    try {
        Store::create(place, gatewaySchema());
    } catch (const Error& error) {
        if (place.isShared() ? error.code() != "book-exists" : !QFileInfo::exists(place.text()))
            throw;
    }
    return place;
}

std::optional<Charge> findCharge(const Reader& reader, const QString& key)
{
    Rows row = reader.query("SELECT approved, id FROM charge WHERE key = ?", {key});
    if (!row.next())
        return std::nullopt;
    return Charge{row.integer(0) != 0 ? ChargeStatus::Approved : ChargeStatus::Declined, "sandbox-" + row.text(1)};
}

bool coversRefund(const Reader& reader, const ChargeRequest& refund)
{
    return reader.integer("SELECT SUM(amount) FROM charge WHERE approved = 1 AND (id = ? OR refund_of = ?)",
                          {refund.refundOf.section(u'-', 1).toLongLong(), refund.refundOf})
           >= refund.amount.minorUnits();
}

QString gatewayName()
{
    return Text::tr("card gateway");
}

} // namespace

void copySimulatedCharges(const BookLocation& fromBook, const BookLocation& toBook)
{
    const BookLocation target = placeOfRecords(toBook);
    // A deleted book of this name may have left its own.
    if (!target.isShared())
        QFile::remove(target.text());
    copyDatabase(placeOfRecords(fromBook), target, gatewaySchema());
}

SimulatedGateway::SimulatedGateway(const Book& book, const SimulatedLine& line, Executor& executor, const Clock& clock)
    : m_merchant(book.identity().uuid)
    , m_line(line)
    , m_records(recordsBeside(book), gatewaySchema(), executor, clock)
{
}

QString SimulatedGateway::parseCard(const QString& token) const
{
    return codeOf(parseCodeOrDefault<SandboxCard>(token));
}

Task<Charge> SimulatedGateway::charge(ChargeRequest request)
{
    co_await m_line.reach(gatewayName());
    const auto card = parseCodeOrDefault<SandboxCard>(request.card);
    bool isFirst = false;
    const Charge charge = co_await m_records.write([&](Transaction& tx) {
        const bool isRefund = !request.refundOf.isEmpty();
        isFirst = tx.execute("INSERT INTO charge (id, merchant, key, currency, amount, approved, refund_of, card, "
                             "made) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (key) DO NOTHING",
                             {tx.nextId({"charge"}), m_merchant, request.key, request.amount.currency(),
                              (isRefund ? -request.amount : request.amount).minorUnits(),
                              isRefund ? coversRefund(tx, request) : card != SandboxCard::Declined,
                              Value::orNull(request.refundOf), card, tx.now()})
                  == 1;
        return *findCharge(tx, request.key);
    });
    if ((isFirst && card == SandboxCard::LostReply) || m_line.dropsAnswer())
        SimulatedLine::failToAnswer(gatewayName());
    co_return charge;
}

Task<std::optional<Charge>> SimulatedGateway::find(ChargeRequest request)
{
    co_await m_line.reach(gatewayName());
    if (m_line.fault().losesAnswers)
        SimulatedLine::failToAnswer(gatewayName());
    co_return co_await m_records.read("gateway.records",
                                      [&request](const Reader& reader) { return findCharge(reader, request.key); });
}

Task<ListingPage> SimulatedGateway::list(ListingRequest request)
{
    constexpr size_t pageSize = 500;
    co_await m_line.reach(gatewayName());
    if (m_line.fault().losesAnswers)
        SimulatedLine::failToAnswer(gatewayName());
    co_return co_await m_records.read("gateway.records", [this, &request](const Reader& reader) {
        const bool wantsRefunds = request.kind == ListingRequest::Kind::Refunds;
        ListingPage page;
        for (Rows rows = reader.query("SELECT id, key, ABS(amount), currency, card, refund_of, made FROM charge "
                                      "WHERE id > ? AND merchant = ? AND approved = 1 AND made >= ? "
                                      "AND CASE WHEN refund_of IS NULL THEN 0 ELSE 1 END = ? ORDER BY id LIMIT ?",
                                      {request.after.toLongLong(), m_merchant, request.since, wantsRefunds, pageSize});
             rows.next();) {
            page.payments.push_back({rows.text(1), "sandbox-" + rows.text(0), rows.money(2, 3),
                                     wantsRefunds ? QString() : rows.text(4), rows.text(5), rows.time(6)});
            if (page.payments.size() == pageSize)
                page.next = rows.text(0);
        }
        return page;
    });
}

Task<ChargesTaken> SimulatedGateway::taken()
{
    return m_records.read("gateway.records", [this](const Reader& reader) {
        ChargesTaken taken;
        for (Rows rows = reader.query("SELECT currency, SUM(amount), COUNT(*) - COUNT(refund_of) FROM charge "
                                      "WHERE merchant = ? AND approved = 1 GROUP BY currency",
                                      {m_merchant});
             rows.next();) {
            taken.totals.add(rows.money(1, 0));
            taken.count += rows.integer(2);
        }
        return taken;
    });
}

} // namespace diwan
