#include "services/bookkeeping/manual_entry.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/payments/request_keys.h"

namespace diwan {

namespace {

LedgerAccount requireOpenToManualEntries(const LedgerAccount& account)
{
    if (account.use == LedgerAccount::Use::Control)
        refuseValue(Text::tr("This is a control account: only its own records post to it."));
    return account;
}

// With each fund balanced by itself, this leaves what it holds unchanged on every day.
QString requireMoneyAccount(const QString& fund, const LedgerAccount& account)
{
    if (!fund.isEmpty() && account.use != LedgerAccount::Use::Money)
        refuseValue(Text::tr("A manual entry can only move a fund's money between cash, bank and card."));
    return fund;
}

struct LineInChart {
    const ManualLine& line;
    const Chart& chart;
    const Checked<Currency>& currency;

    Checked<JournalLine> check(Validator& validator) const
    {
        const Constraint inChart([this](const QString& typed) { return chart.parse(typed); });
        const auto account =
            validator.required("account", line.account, inChart | Constraint(requireOpenToManualEntries));
        const auto named = line.fund.isEmpty() ? Checked<QString>{QString()}
                                               : checkFund(validator, "fund", line.fund, chart.fundCodes());
        const auto fund = validator.across(named.field, requireMoneyAccount, named, account);

        const bool isDebit = line.credit.isEmpty();
        const Constraint oneSided([this](const QString& typed) {
            if (line.debit.isEmpty() == line.credit.isEmpty())
                refuseValue(Text::tr("A line has either a debit or a credit."));
            return typed;
        });
        const auto number = validator.field(isDebit ? u"debit"_qs : u"credit"_qs, isDebit ? line.debit : line.credit,
                                            oneSided | rule::number | rule::positive);
        const auto made = [isDebit](const LedgerAccount& to, const Money& amount, const QString& owner) {
            return JournalLine{to.name, isDebit ? amount : -amount, owner};
        };
        return combine(made, account, inCurrency(validator, number, currency), fund);
    }
};

QList<JournalLine> requireBalanced(const QList<JournalLine>& lines, const Chart& chart)
{
    const Money zero = Money::zero(lines.first().amount.currency());
    Money debits = zero;
    Money credits = zero;
    std::map<QString, Money> byFund;
    for (const JournalLine& line : lines) {
        debits += std::max(line.amount, zero);
        credits += std::max(-line.amount, zero);
        byFund.try_emplace(line.fund, zero).first->second += line.amount;
    }
    if (debits != credits) {
        refuseValue(Text::tr("The debits come to %1, and the credits to %2. They must be equal.")
                        .arg(debits.toStringWithCode(), credits.toStringWithCode()));
    }
    for (const auto& [fund, net] : byFund) {
        if (!fund.isEmpty() && !net.isZero()) {
            refuseValue(Text::tr("The lines of the %1 fund are out of balance by %2. A manual entry cannot change "
                                 "what a fund holds.")
                            .arg(chart.fundTitle(fund), std::max(net, -net).toStringWithCode()));
        }
    }
    return lines;
}

} // namespace

ManualEntry ManualEntryRequest::checked(const ValidationContext& context, const Chart& chart) const
{
    Validator validator(context);
    const auto day = checkBookingDate(validator, date);
    const auto unit = checkCurrency(validator, currency);
    const auto words = validator.required("memo", memo, rule::label);
    checkRequestKey(validator, key);

    QList<JournalLine> good;
    if (lines.size() < 2 || lines.size() > mostLines) {
        validator.violations().add("lines", {}, Text::tr("An entry has from 2 to %1 lines.").arg(mostLines));
    } else {
        for (int number = 0; const ManualLine& line : lines) {
            const QString path = "line." + QString::number(++number);
            if (const auto checkedLine = validator.nested(path, LineInChart{line, chart, unit}).value)
                good += *checkedLine;
        }
    }
    const Checked<QList<JournalLine>> all{!good.isEmpty() && good.size() == lines.size() ? std::optional(good)
                                                                                         : std::nullopt};
    const auto balanced = validator.across(
        {"lines", {}}, [&chart](const QList<JournalLine>& each) { return requireBalanced(each, chart); }, all);
    return validator.accept(combineInto<ManualEntry>(day, words, balanced));
}

} // namespace diwan
