#include "services/zakat/sources_and_uses.h"

#include "models/donations/fund.h"
#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/ledger/journal.h"
#include "services/ledger/undone_imports.h"

#include <numeric>

namespace diwan {

Money SourcesAndUses::uses() const
{
    return std::accumulate(paid.begin(), paid.end(), Money::zero(opening.currency()));
}

QList<WorkingStep> SourcesAndUses::lines() const
{
    QList<WorkingStep> all{{Text::tr("Held at the start"), {}, formatMoney(opening), true},
                           {Text::tr("Zakat received"), {}, formatMoney(received)}};
    if (!refunded.isZero())
        all += WorkingStep{Text::tr("Refunded"), {}, formatMoney(-refunded)};
    if (!returns.isZero())
        all += WorkingStep{Text::tr("Returns"), {}, formatMoney(returns)};
    all += WorkingStep{Text::tr("Total sources"), {}, formatMoney(sources()), true};
    for (const RecipientClass each : valuesOf<RecipientClass>())
        all += WorkingStep{titleOf(each), {}, formatMoney(paid.at(int(each)))};
    all += WorkingStep{Text::tr("Total uses"), {}, formatMoney(uses()), true};
    all += WorkingStep{Text::tr("Held at the end"), {}, formatMoney(closing()), true};
    return all;
}

SourcesAndUses readSourcesAndUses(const Reader& reader, Currency currency, QDate from, QDate to)
{
    const Money zero = Money::zero(currency);
    SourcesAndUses statement{
        from, to, zero, zero, zero, zero, QList<Money>(qsizetype(codes<RecipientClass>.size()), zero)};
    for (Rows rows = reader.query(
             "SELECT l.account, CASE WHEN e.date < ? THEN 1 ELSE 0 END AS earlier, CASE WHEN l.amount > 0 AND NOT "
                 + reversesImportSql
                 + " THEN 1 ELSE 0 END AS debit, SUM(l.amount) FROM journal_line l JOIN journal_entry e ON e.id = "
                   "l.entry_id "
                   "WHERE l.fund = ? "
                   "AND l.currency = ? AND e.date <= ? AND l.account NOT LIKE ? GROUP BY l.account, earlier, debit",
             {from, QString(zakatFund), currency, to, QString(account::assets + u'%')});
         rows.next();) {
        const QString name = rows.text(0);
        const Money debited(rows.integer(3), currency);
        if (rows.integer(1) != 0)
            statement.opening += -debited;
        else if (name.startsWith(account::zakatPaid))
            statement.paid[int(parseCode<RecipientClass>(name.mid(account::zakatPaid.size())))] += debited;
        else if (!name.startsWith(account::donations))
            statement.returns += -debited;
        else if (rows.integer(2) != 0) // The reversal of an import is no refund.
            statement.refunded += debited;
        else
            statement.received += -debited;
    }
    return statement;
}

} // namespace diwan
