// One holder in dollars, under a policy whose announced nisab is 5,000 until a test gives prices.
#pragma once

#include "models/calendar/dates.h"
#include "models/validation/validator.h"
#include "models/zakat/assessment.h"
#include "tests/support/refusals.h"

namespace diwan {

struct OneHolder {
    /// Balances are pairs of a day and an amount: "2024-03-11 8000 2024-08-01 2000".
    AccountHistory& addAccount(const QString& balances, const QString& currency = "USD")
    {
        AccountHistory account{{std::ssize(holding.accounts) + 1}, Currency::parse(currency)};
        const QStringList words = balances.split(u' ');
        for (qsizetype at = 0; at < words.size(); at += 2)
            account.balances.push_back(
                {parseIsoDate(words[at]), Money::parse(words[at + 1], account.currency).minorUnits()});
        return holding.accounts.emplace_back(account);
    }

    /// Likewise, for a gram. The announced nisab no longer applies.
    void addGold(const QString& days, const QString& currency = "USD")
    {
        rules.remove("nisab_amount");
        const QStringList words = days.split(u' ');
        for (qsizetype at = 0; at < words.size(); at += 2)
            prices += MetalPrice{Metal::Gold, Currency::parse(currency), parseIsoDate(words[at]),
                                 Decimal::parse(words[at + 1]), WeightUnit::Gram};
    }

    void charge(const QString& day, const QString& due)
    {
        holding.charges.push_back(
            {{1}, parseIsoDate(day), calendar.dateOf(parseIsoDate(day)), Money::parse(due, holding.currency)});
    }

    [[nodiscard]] AssessmentBasis basisOn(const QString& day) const
    {
        AssessmentBasis basis{parseIsoDate(day), validated(PolicyRequest{rules}, {.currency = holding.currency}),
                              calendar};
        for (const AccountHistory& account : holding.accounts) {
            QList<MetalPrice> own = prices;
            own.removeIf([&account](const MetalPrice& price) { return price.currency != account.currency; });
            basis.nisabs[account.currency] = std::make_shared<NisabHistory>(account.currency, basis.policy, 7, own);
        }
        return basis;
    }

    /// "2025-03-01 8000.00 200.00" for a valuation, and else the verdict.
    [[nodiscard]] QStringList assessedOn(const QString& day) const
    {
        QStringList lines;
        for (const Assessment& result : assessHolding(holding, basisOn(day))) {
            const bool isValued = result.isLiable() || result.verdict == Verdict::BelowNisab;
            lines += isValued ? isoText(result.date) + u' ' + result.base.toString() + u' ' + result.due.toString()
                              : codeOf(result.verdict);
        }
        return lines;
    }

    Holding holding{{1}, Currency::parse("USD")};
    TypedFields rules{{"nisab_amount", "5000"}, {"hawl", "both-ends"}};
    QList<MetalPrice> prices;
    HijriCalendar calendar;
};

} // namespace diwan
