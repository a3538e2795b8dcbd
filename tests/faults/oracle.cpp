#include "tests/faults/oracle.h"

#include "services/ledger/ledger_service.h"
#include "services/oversight/check_service.h"
#include "services/payments/payment_service.h"
#include "tests/support/test_server.h"

#include <sqlite3.h>

namespace diwan {

namespace {

constexpr const char* marksSql = R"sql(
SELECT 'gift', p.name, amount, method FROM donation LEFT JOIN party p ON p.id = donor_id
UNION ALL SELECT 'refund', reason, amount, method FROM refund
UNION ALL SELECT kind, note, amount, method FROM fund_movement
UNION ALL SELECT 'payout', note, amount, method FROM zakat_payout
UNION ALL SELECT 'entry', memo, amount, 'transfer' FROM manual_entry JOIN journal_line USING (entry_id) WHERE amount > 0
UNION ALL SELECT 'pledge', p.name, amount, '' FROM recurring_gift JOIN party p ON p.id = donor_id
UNION ALL SELECT 'contract', number, cost, '' FROM contract
UNION ALL SELECT 'card', number, 0, '' FROM contract_card JOIN contract c ON c.id = contract_id
UNION ALL SELECT kind, c.number, amount, e.method FROM contract_event e JOIN contract c ON c.id = contract_id
    WHERE kind <> 'promise'
UNION ALL SELECT 'earned', number, SUM(amount), '' FROM profit_share JOIN contract c ON c.id = contract_id
    WHERE number = 'OFFICE' GROUP BY number)sql";

constexpr const char* receiptsSql = "SELECT p.name, receipt_year || '-' || SUBSTR('' || (1000000 + receipt_number), 2) "
                                    "FROM donation JOIN party p ON p.id = donor_id";

constexpr const char* looseEndsSql = R"sql(
SELECT 'The receipts of ' || receipt_year || ' have a gap' FROM donation GROUP BY receipt_year
    HAVING MIN(receipt_number) <> 1 OR MAX(receipt_number) <> COUNT(*)
UNION ALL SELECT 'Card payment ' || id || ' is left as ' || status FROM payment_intent
    WHERE status IN ('pending', 'suspense'))sql";

QStringList rowsInBook(const OpenBook& book, const char* sql)
{
    return BookLocation::isAddress(book.path()) ? rowsIn(book.path(), QLatin1String(sql))
                                                : rowsInFile(book.path(), sql);
}

QStringList marksOfBackups(const OpenBook& book)
{
    QStringList marks;
    for (const QFileInfo& file : QDir(book.fileCalled(".")).entryInfoList({"*.backup"})) {
        const QStringList state =
            rowsInFile(file.filePath(), "SELECT quick_check FROM pragma_quick_check, backup_stamp");
        marks += state == QStringList{"ok"} ? QString("backup|%1|0|").arg(file.completeBaseName())
                                            : QString("unsound backup %1: %2").arg(file.fileName(), state.value(0));
    }
    return marks;
}

/// `moved` is given the money of the records that are there, by method.
QStringList faultsInRecords(const OpenBook& book, const Tally& tally, QMap<QString, qint64>& moved)
{
    using enum Tally::Expected;
    QStringList faults;
    QStringList found = rowsInBook(book, marksSql) + marksOfBackups(book);
    const QStringList receipts = rowsInBook(book, receiptsSql);
    for (const Place place : tally.places()) {
        const Step& step = tally.stepAt(place);
        const Tally::Entry& entry = tally.entryAt(place);
        for (const Mark& mark : step.marks()) {
            const qsizetype times = found.removeAll(mark.text);
            moved[mark.method] += times * mark.centsIn;
            if (times > 1)
                faults += QString("%1 is there %2 times").arg(mark.text).arg(times);
            if (times == 0 && entry.expected == Once)
                faults += mark.text + " was acknowledged, and is lost";
            if (times > 0 && entry.expected == Absent)
                faults += mark.text + " is there, though the caller was told: " + entry.lastWords;
        }
        for (const QString& receipt : entry.receipts) {
            if (!receipts.contains(step.key + u'|' + receipt))
                faults += QString("%1 was given receipt %2, which is not its own").arg(step.key, receipt);
        }
    }
    for (const QString& stranger : std::as_const(found))
        faults += "No step made " + stranger;
    return faults;
}

} // namespace

QStringList rowsInFile(const QString& path, const char* sql)
{
    QStringList rows;
    const auto addRow = [](void* list, int count, char** cells, char**) {
        QStringList texts;
        for (const char* cell : std::span(cells, count))
            texts += QString::fromUtf8(cell);
        static_cast<QStringList*>(list)->append(texts.join(u'|'));
        return SQLITE_OK;
    };
    sqlite3* database = nullptr;
    if (sqlite3_open_v2(qUtf8Printable(path), &database, SQLITE_OPEN_READONLY, nullptr) != SQLITE_OK
        || sqlite3_busy_timeout(database, 60'000) != SQLITE_OK
        || sqlite3_exec(database, sql, addRow, &rows, nullptr) != SQLITE_OK) {
        rows += QString::fromUtf8(sqlite3_errmsg(database));
    }
    sqlite3_close(database);
    return rows;
}

QStringList faultsIn(const OpenBook& book, const Tally& tally, std::optional<qint64> centsAtGateway)
{
    const Services& services = book.services();
    QMap<QString, qint64> moved;
    QStringList faults = faultsInRecords(book, tally, moved) + rowsInBook(book, looseEndsSql);

    QMap<QString, qint64> held;
    for (const AccountBalance& each : book.run(services.ledger.balances()).accounts)
        held[each.account] = each.balance.minorUnits();
    held["The gateway"] =
        centsAtGateway ? *centsAtGateway
                       : book.run(services.payments.sandboxCharges()).totals.in(Currency::parse("USD")).minorUnits();
    const QMap<QString, QString> methods{
        {"assets:cash", "cash"}, {"assets:bank", "transfer"}, {"assets:card", "card"}, {"The gateway", "card"}};
    for (const auto& [holder, method] : methods.asKeyValueRange()) {
        if (held[holder] != moved[method])
            faults +=
                QString("%1 holds %2 cents, and the records make %3").arg(holder).arg(held[holder]).arg(moved[method]);
    }
    return faults + book.run(services.checks.check());
}

} // namespace diwan
