#include "services/banking/bank_statement.h"

#include "models/errors/text.h"
#include "services/banking/bank_accounts.h"

namespace diwan {

bool BankStatement::changesCurrency() const
{
    return hasOtherCurrencies || (closing && closing->currency() != currency());
}

std::optional<Money> BankStatement::gap() const
{
    if (!opening || !closing || changesCurrency())
        return std::nullopt;
    return *closing - *opening - movement();
}

bool BankStatement::isUnbalanced() const
{
    return changesCurrency() || (gap() && !gap()->isZero());
}

QString BankStatement::problem() const
{
    if (changesCurrency()) {
        return hasOtherCurrencies ? Text::tr("It is in %1, and has entries in another currency.").arg(currency().code())
                                  : Text::tr("Its entries come to %1, and it closes in another currency, at %2.")
                                        .arg(movement().toStringWithCode(), closing->toStringWithCode());
    }
    if (isUnbalanced()) {
        return Text::tr("Its opening balance and entries come to %1, and it closes at %2: a gap of %3.")
            .arg((*opening + movement()).toString(), closing->toString(), gap()->toStringWithCode());
    }
    return opening && !closing ? Text::tr("It has no closing balance, and may be cut short.") : QString();
}

bool BankStatement::leadsInto(const BankStatement& other) const
{
    // After a last day that came to nothing, one that repeats that day would open with the same balance.
    return mayBeOneAccount(account, other.account) && closing && closing == other.opening && opening != other.opening
           && lastDate <= other.firstDate && !lastDay.isZero();
}

bool BankStatement::isAnotherPageOf(const BankStatement& other) const
{
    return isPage && other.isPage && account == other.account && number != other.number
           && number.section(u'/', 0, 0) == other.number.section(u'/', 0, 0);
}

void BankStatement::add(QDate date, const Money& amount)
{
    if (entries++ == 0 || date < firstDate)
        firstDate = date;
    if (entries == 1 || date > lastDate) {
        lastDate = date;
        lastDay = Money::zero(currency());
    }
    if (amount.currency() != currency()) {
        hasOtherCurrencies = true;
        return;
    }
    if (date == lastDate)
        lastDay += amount;
    if (amount.isNegative())
        debits += -amount;
    else
        credits += amount;
}

} // namespace diwan
