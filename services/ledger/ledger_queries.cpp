#include "services/ledger/ledger_queries.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"

namespace diwan {

namespace {

Checked<DateRange> checkRange(Validator& validator, const QString& from, const QString& to, QDate usualEnd)
{
    constexpr auto day = rule::date | Constraint(requireModern);
    const auto first = validator.optional("from", from, day, QDate());
    const auto last = validator.optional("to", to, day, usualEnd);
    const auto inOrder = [](QDate start, QDate end) {
        return DateRange{start, start.isValid() && end.isValid() ? requireEndOfPeriod(start, end) : end};
    };
    return validator.across(last.field, inOrder, first, last);
}

Checked<QString> checkAccountName(Validator& validator, const QString& text, const Chart& chart)
{
    const Constraint known([&chart](const QString& typed) { return chart.parse(typed).name; });
    return validator.optional("account", text, known, {});
}

Checked<std::optional<QString>> checkOwner(Validator& validator, const QString& text, const Chart& chart)
{
    const Constraint known(
        [&chart](const QString& typed) { return typed == ownMoney ? QString() : parseFund(typed, chart.fundCodes()); });
    return validator.optional("fund", text, known);
}

} // namespace

void DateRange::restrict(Listing& listing) const
{
    if (from.isValid())
        listing.where("e.date >= ?", {from});
    if (to.isValid())
        listing.where("e.date <= ?", {to});
}

JournalQuery::Valid JournalQuery::checked(const ValidationContext& context, const Chart& chart,
                                          const QStringList& sources) const
{
    Validator validator(context);
    const Constraint known([&sources](const QString& typed) {
        if (!sources.contains(typed))
            refuseValue(Text::tr("Choose one of: %1.").arg(sources.join(", ")));
        return typed;
    });
    const auto dates = checkRange(validator, from, to, {});
    const auto table = validator.optional("source", source, known, {});
    const auto name = checkAccountName(validator, account, chart);
    const auto owner = checkOwner(validator, fund, chart);
    return validator.accept(combineInto<Valid>(dates, table, name, owner, Checked<QString>{text.trimmed()}));
}

StatementQuery::Valid StatementQuery::checked(const ValidationContext& context, const Chart& chart) const
{
    Validator validator(context);
    if (account.isEmpty() && (fund.isEmpty() || fund == ownMoney))
        validator.violations().add("account", {}, Text::tr("A statement is of an account or of a fund. Name one."));
    const auto name = checkAccountName(validator, account, chart);
    const auto owner = checkOwner(validator, fund, chart);
    const auto unit = checkCurrency(validator, currency);
    return validator.accept(combineInto<Valid>(name, owner, unit, checkRange(validator, from, to, context.today)));
}

} // namespace diwan
