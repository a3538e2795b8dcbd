#include "services/demo/sample_files.h"

#include "models/calendar/dates.h"
#include "models/calendar/hijri_calendar.h"
#include "models/errors/text.h"
#include "services/gateways/simulated_gateway.h"
#include "services/gateways/simulated_price_feed.h"

#include <QSaveFile>

namespace diwan {

namespace {

constexpr int daysOfHistory = 365;
constexpr int daysOfBalances = 700;

/// No made-up value holds a comma or a quote.
ImportRequest writeLines(const QString& path, const QStringList& lines)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write((lines.join(u'\n') + u'\n').toUtf8()) < 0 || !file.commit())
        throw Error::failed("disk", Text::tr("Cannot write %1: %2").arg(path, file.errorString()));
    return {.path = path, .reading = {.decimalMark = "."}, .matches = codeOf(Matches::Import)};
}

QString giftHeaders()
{
    return "donor,email,phone,amount,currency,fund,date,card";
}

QString giftLine(const DonationRequest& gift)
{
    return QStringList{gift.donor.name, gift.donor.email, gift.donor.phone, gift.amount,
                       gift.currency,   gift.fund,        gift.date,        gift.card}
        .join(u',');
}

} // namespace

ImportRequest writePriceFile(const QString& path, Metal metal, QDate today)
{
    QStringList lines{"date,currency,price"};
    for (QDate day = today.addDays(-daysOfBalances); day <= today; day = day.addDays(1)) {
        for (const Currency currency : MadeUp::currencies())
            lines +=
                isoText(day) + u',' + currency.code() + u',' + simulatedPrice(metal, currency, day).price.toString();
    }
    return writeLines(path, lines);
}

ImportRequest writeAccountFile(const QString& path, MadeUp& madeUp, QDate today)
{
    QStringList lines{"account,holder,holder_id,currency,balance,date"};
    int holder = 0;
    Currency currency = madeUp.currency();
    for (int index = 0; index < MadeUp::accountCount; ++index) {
        if (madeUp.chance(80)) {
            ++holder;
            currency = madeUp.currency();
        }
        const qint64 dollars = qint64{madeUp.between(3, 180)} * madeUp.between(3, madeUp.chance(8) ? 1'500 : 200);
        const Money balance = MadeUp::worth(dollars, currency) + Money(madeUp.between(0, 9'999), currency);
        const auto addLine = [&](const Money& amount, QDate day) {
            lines += QStringList{MadeUp::accountNumber(index),
                                 MadeUp::person(holder).name,
                                 "H" + QString::number(20'000 + holder),
                                 currency.code(),
                                 amount.toString(),
                                 isoText(day)}
                         .join(u',');
        };
        addLine(balance.times(Fraction::percent(Decimal(madeUp.between(60, 115))), Rounding::Down),
                today.addDays(-madeUp.between(daysOfHistory, daysOfBalances)));
        addLine(balance, today.addDays(-today.day()));
    }
    return writeLines(path, lines);
}

ImportRequest writeGiftHistory(const QString& path, MadeUp& madeUp, QDate today)
{
    QStringList lines{giftHeaders()};
    for (QDate day = today.addDays(-daysOfHistory); day <= today; day = day.addDays(1)) {
        const int usual = (HijriCalendar().dateOf(day).month == 9 ? 90 : 26) * (day.dayOfWeek() == Qt::Friday ? 2 : 1);
        for (int count = madeUp.between(usual * 2 / 3, usual * 4 / 3); count > 0; --count)
            lines += giftLine(madeUp.gift(day));
    }
    return writeLines(path, lines);
}

ImportRequest writeStandingOrders(const QString& path, MadeUp& madeUp, QDate today, int count)
{
    QStringList lines{giftHeaders()};
    for (int order = 0; order < count; ++order) {
        DonationRequest gift = madeUp.gift(today.addDays(-madeUp.between(1, 29)));
        gift.card = codeOf(madeUp.chance(2) ? SandboxCard::Declined : SandboxCard::Ok);
        lines += giftLine(gift);
    }
    return writeLines(path, lines);
}

ImportRequest writeContractFile(const QString& path, const QList<std::pair<ContractRequest, Money>>& contracts)
{
    QStringList lines{"id,customer,email,phone,supplier,asset,asset_class,regime,late_charge_rate,cost,currency,"
                      "down_payment,rate,months,start,method,paid"};
    for (const auto& [contract, paid] : contracts) {
        const TermsRequest& terms = contract.terms;
        lines += QStringList{contract.number,
                             contract.customer.name,
                             contract.customer.email,
                             contract.customer.phone,
                             contract.supplier,
                             contract.asset,
                             contract.assetClass,
                             contract.regime,
                             contract.lateChargeRate,
                             terms.cost,
                             terms.currency,
                             terms.downPayment,
                             terms.rate,
                             terms.months,
                             terms.start,
                             terms.method,
                             paid.toString()}
                     .join(u',');
    }
    return writeLines(path, lines);
}

} // namespace diwan
