#include "services/demo/demo_bank.h"

#include "models/calendar/dates.h"
#include "models/formats/typed_text.h"
#include "services/banking/bank_import_service.h"
#include "services/banking/bank_register.h"
#include "services/banking/reconciliation_service.h"
#include "services/exports/table_file.h"
#include "services/ledger/ledger_service.h"
#include "services/storage/book.h"

#include <QRegularExpression>

namespace diwan {

namespace {

/// A bank shouts, and keeps only some of what a payer wrote.
QString asBankWrites(const BookItem& item)
{
    // The book's words may be in any language, but the demo's names are the only two words in a row with capitals.
    static const QRegularExpression gift(R"(([A-Z][a-z]+ [A-Z][a-z]+)\P{N}+(\d{4}-\d{6})\P{L}*\z)");
    const auto parts = gift.match(item.words);
    if (!parts.hasMatch())
        return ((item.amount.isPositive() ? u"Transfer in "_qs : u"Transfer out "_qs)
                + plainDigits(item.words).section(u':', 0, 0))
            .toUpper();
    const bool quotesReceipt = item.id.value % 3 == 0;
    return QString("Transfer from %1%2")
        .arg(parts.captured(1), quotesReceipt ? " ref " + parts.captured(2) : QString())
        .toUpper();
}

void writeStatement(const QString& path, const QList<BookItem>& items, Money balance, QDate last)
{
    TableFile file(path, {});
    file.begin("Statement", {{"Date"}, {"Account"}, {"Name"}, {"Description"}, {"Amount"}, {"Currency"}, {"Balance"}});
    const auto add = [&](QDate date, const QString& name, const QString& words, const Money& amount) {
        balance += amount;
        file.add({date, u"DEMO-0012345678"_qs, name, words, amount, amount.currency().code(), balance});
    };
    for (const BookItem& item : items) {
        // The last days' payments have yet to clear.
        if (item.amount.isPositive() || item.date < last.addDays(-1))
            add(item.date, {}, asBankWrites(item), item.amount);
    }
    add(last, "Khadija Rahman", "SADAQAH FOR THE WATER WELLS", Money::parse("315", balance.currency()));
    add(last, {}, "MONTHLY ACCOUNT FEE", Money::parse("-12", balance.currency()));
    file.commit();
}

} // namespace

Task<> fillBank(const Services* services, QString path)
{
    const QDate last = services->runtime.clock.today().addDays(-1);
    const QDate first = last.addDays(-13);
    const Currency currency = services->book.currency;
    const BookItemFilter days{.currency = currency.code(), .from = isoText(first), .to = isoText(last)};
    const Page<BookItem> items = co_await services->bank.openItems(days, {.limit = 1000});
    const StatementQuery before{account::holding(PaymentMethod::Transfer), {}, currency.code(), isoText(first), {}};
    const Money opening = (co_await services->ledger.statement(before, {.limit = 0})).first.opening;
    writeStatement(path, items.rows, opening, last);
    co_await services->bankImports.import({.path = path});

    QList<Suggestion> earlier = co_await services->bank.suggestions();
    earlier.removeIf([last](const Suggestion& each) { return each.item.date > last.addDays(-4); });
    co_await services->reconciliation.confirm(earlier);
}

} // namespace diwan
