#include "models/contracts/contract.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"

namespace diwan {

AssetClass requireSaleableOnCredit(AssetClass assetClass)
{
    if (assetClass == AssetClass::Gold || assetClass == AssetClass::Silver || assetClass == AssetClass::Currency)
        refuseValue(Text::tr("Gold, silver and currency cannot be sold on credit."));
    return assetClass;
}

Standing Contract::standingOn(QDate day) const
{
    const auto reached = std::ranges::count_if(steps, [day](QDate step) { return step <= day; });
    if (reached == 0) {
        throw Error::refused("too-early",
                             Text::tr("Contract %1 was not promised until %2.").arg(number, isoText(steps.first())));
    }
    const Money zero = Money::zero(terms.cost.currency());
    Standing standing{static_cast<ContractStatus>(reached - 1), zero, zero};
    if (standing.status != ContractStatus::Active)
        return standing;
    for (const Instalment& instalment : terms.schedule) {
        standing.outstanding += instalment.amount();
        if (instalment.due < day) {
            standing.arrears += instalment.amount();
            standing.daysLate = std::max(standing.daysLate, instalment.due.daysTo(day));
        }
    }
    return standing;
}

void Contract::requireNextStep(ContractStatus next, QDate day) const
{
    const auto refuse = [this](const QString& reason) {
        throw Error::refused("out-of-order", reason.arg(number, codeOf(status())));
    };
    if (next <= status())
        refuse(Text::tr("Contract %1 is already %2."));
    if (status() == ContractStatus::Promised && next != ContractStatus::Purchased)
        refuse(Text::tr("Contract %1 is only %2. The purchase of the asset must come first."));
    if (status() == ContractStatus::Purchased && next != ContractStatus::Possessed)
        refuse(
            Text::tr("Contract %1 is only %2. The institution must take possession of the asset before selling it."));
    if (day < steps.last()) {
        throw Error::refused("out-of-order",
                             Text::tr("Contract %1 was %2 on %3. Its next step cannot be dated earlier.")
                                 .arg(number, codeOf(status()), isoText(steps.last())));
    }
}

JournalEntry Contract::journalEntry(ContractStatus step, QDate day, PaymentMethod method) const
{
    JournalEntry entry{day, "contract", id.value};
    if (step == ContractStatus::Purchased)
        entry.move(terms.cost, account::inventory, account::holding(PaymentMethod::Transfer));
    if (step == ContractStatus::Active) {
        entry.move(terms.cost, account::receivable, account::inventory)
            .move(terms.profit, account::receivable, account::deferredProfit)
            .move(terms.downPayment, account::holding(method), account::receivable);
    }
    return entry;
}

} // namespace diwan
