#include "models/ledger/journal.h"

#include "models/errors/text.h"

namespace diwan {

QString titleOf(PaymentMethod method)
{
    return std::array{Text::tr("Cash"), Text::tr("Transfer"), Text::tr("Card"), Text::tr("Cheque")}.at(size_t(method));
}

QString account::holding(PaymentMethod method)
{
    const bool isBanked = method == PaymentMethod::Transfer || method == PaymentMethod::Cheque;
    return assets + (isBanked ? QString("bank") : codeOf(method));
}

JournalEntry& JournalEntry::move(const Money& amount, const QString& debit, const QString& credit, const QString& fund)
{
    if (!amount.isZero())
        lines << JournalLine{debit, amount, fund} << JournalLine{credit, -amount, fund};
    return *this;
}

bool JournalEntry::isBalanced() const
{
    std::map<QString, Totals> byFund;
    for (const JournalLine& line : lines)
        byFund[line.fund].add(line.amount);
    return std::ranges::all_of(
        byFund, [](const auto& fund) { return std::ranges::all_of(fund.second.amounts(), &Money::isZero); });
}

} // namespace diwan
