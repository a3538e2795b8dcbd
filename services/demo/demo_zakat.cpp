#include "services/demo/demo_zakat.h"

#include "models/calendar/dates.h"
#include "models/donations/fund.h"
#include "services/demo/made_up.h"
#include "services/donations/donation_service.h"
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"
#include "services/zakat/account_service.h"
#include "services/zakat/dues_service.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/run_service.h"

namespace diwan {

namespace {

Task<> exemptSome(const Services* services)
{
    const std::array<ExemptionRequest, 3> requests{
        {{MadeUp::accountNumber(4), codeOf(Exemption::Exempt), "Held for a mosque"},
         {MadeUp::accountNumber(11), codeOf(Exemption::OptedOut), "Pays it personally"},
         {MadeUp::accountNumber(26), codeOf(Exemption::Exempt), "Frozen by a court order"}}};
    for (const ExemptionRequest& request : requests)
        co_await services->accounts.setExemption(request);
}

Task<> collectSome(const Services* services, MadeUp* madeUp, QDate assessed)
{
    std::vector<Task<Receipt>> payments;
    for (const HolderDues& dues : (co_await services->dues.list({}, {.limit = 200})).rows) {
        if (madeUp->chance(25))
            continue;
        const Money paid = madeUp->chance(15) ? dues.due.times(Fraction(1) / Fraction(2), Rounding::Up) : dues.due;
        payments.push_back(services->donations.give({.donor = {dues.holder},
                                                     .amount = paid.toString(),
                                                     .currency = paid.currency().code(),
                                                     .fund = zakatFund,
                                                     .method = codeOf(PaymentMethod::Transfer),
                                                     .date = isoText(assessed.addDays(madeUp->between(1, 60))),
                                                     .holder = dues.identity}));
    }
    co_await whenAll(&services->runtime.io, "demo.gift", std::move(payments));
}

Task<> payOutSome(const Services* services, MadeUp* madeUp)
{
    using enum RecipientClass;
    const std::array<std::pair<RecipientClass, QString>, 8> cases{{{Fuqara, "Food for a month"},
                                                                   {Masakin, "Rent"},
                                                                   {Fuqara, "Medicine"},
                                                                   {Gharimin, "A hospital's bill"},
                                                                   {Masakin, "School fees"},
                                                                   {IbnSabil, "A ticket home"},
                                                                   {Muallaf, "A course of study"},
                                                                   {Amil, "Casework"}}};
    const QDate today = services->runtime.clock.today();
    for (int number = 0; number < 16; ++number) {
        const auto& [recipientClass, note] = cases.at(size_t(number) % cases.size());
        co_await services->payouts.payOut({.recipient = MadeUp::person(9'000 + (number * 37)).name,
                                           .recipientClass = codeOf(recipientClass),
                                           .amount = QString::number(50 * madeUp->between(2, 16)),
                                           .currency = "USD",
                                           .method = codeOf(PaymentMethod::Transfer),
                                           .date = isoText(today.addDays(qint64{-3} * (15 - number))),
                                           .note = note});
    }
}

} // namespace

Task<> fillZakatDesk(const Services* services, quint32 seed)
{
    MadeUp madeUp(seed);
    const HijriCalendar calendar;
    const QDate lastYear = calendar.dayOrLastOfMonth(calendar.dateOf(services->runtime.clock.today()).yearsLater(-1));
    co_await exemptSome(services);
    co_await services->runs.approve((co_await services->runs.run(isoText(lastYear))).id);
    co_await collectSome(services, &madeUp, lastYear);
    co_await payOutSome(services, &madeUp);
}

} // namespace diwan
