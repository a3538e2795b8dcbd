#include "services/bookkeeping/hledger_writer.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"

#include <QIODevice>

namespace diwan {

namespace {

/// hledger has no way to quote: a line break would begin a directive, and a semicolon a comment with tags.
QString asDescription(const QString& words)
{
    return printable(words).replace(u';', u',');
}

QString postingOf(const QString& account, const Money& amount, const QString& fund = {})
{
    const QString posting = "    " + account.leftJustified(38) + "  " + amount.toStringWithCode().rightJustified(18);
    return (fund.isEmpty() ? posting : posting + "  ; fund:" + fund) + u'\n';
}

} // namespace

HledgerWriter::HledgerWriter(QIODevice& device, const Chart& chart, const QList<Currency>& currencies)
    : m_device(device)
{
    QString head = "decimal-mark .\n\n";
    for (const Currency currency : currencies)
        head += "commodity 1000." + QString(currency.decimals(), u'0') + u' ' + currency.code() + u'\n';
    head += u'\n';
    for (const LedgerAccount& each : chart.accounts())
        head += "account " + each.name + u'\n';
    m_device.write(head.toUtf8());
}

void HledgerWriter::bringForward(const LedgerBalances& balances)
{
    if (balances.accounts.isEmpty())
        return;
    QString text = u'\n' + isoText(balances.date) + u' ' + asDescription(Text::tr("Balances brought forward")) + u'\n';
    for (const AccountBalance& each : balances.accounts)
        text += postingOf(each.account, each.balance);
    m_device.write(text.toUtf8());
}

// The entry's number comes before its words, which can then not be read as a status or a code.
void HledgerWriter::add(const ListedEntry& entry)
{
    QString text = u'\n' + isoText(entry.date) + " (" + QString::number(entry.id.value) + ") "
                   + asDescription(entry.record.words) + "  ; source:" + entry.source
                   + ", record:" + QString::number(entry.sourceId) + u'\n';
    for (const ListedLine& line : entry.lines)
        text += postingOf(line.account, line.amount, line.fund);
    m_device.write(text.toUtf8());
}

} // namespace diwan
