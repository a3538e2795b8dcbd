#include "ui/contracts/contract_form.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "ui/contracts/terms_fields.h"
#include "ui/desk/desk_words.h"

namespace diwan {

ContractForm::ContractForm(const Desk& desk, const TermsRequest& terms, const OnContract& onCreated, QWidget* parent)
    : FormDialog("contractForm", tr("New murabaha contract"), tr("Record promise"), parent)
{
    setFieldsAcross(3);
    addText("id", tr("Number"), tr("Such as MUR-1042"));
    addDate("date", tr("Promised on"), desk.today());
    addChoice("regime", tr("Regime"), DeskWords::choicesOf<Regime>());
    addText("customer.name", tr("Customer"));
    addText("customer.email", tr("E-mail"), tr("Optional, for notices"));
    addText("customer.phone", tr("Phone"), tr("Optional, for notices"));
    addText("supplier", tr("Supplier"));
    addText("asset", tr("Asset"), tr("Such as Delivery van"));
    addChoice("asset-class", tr("Class"),
              {{codeOf(AssetClass::Goods), tr("Goods")},
               {codeOf(AssetClass::Vehicle), tr("Vehicle")},
               {codeOf(AssetClass::Property), tr("Property")}});
    TermsFields::add(*this, desk, terms);
    addNumber("late-charge-rate", tr("Late charge, % a year"), tr("The regime's own"));
    addChoice("terms.recognition", tr("Profit is earned"), DeskWords::choicesOf<Recognition>());
    DeskWords::addLetters(*this, "customer.");

    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { disclosePrice(); });
    onSubmit([this, &desk, onCreated] { send(desk.caller, desk.services.contracts.create(request()), onCreated); });
}

void ContractForm::disclosePrice()
{
    const auto terms = ifValid(request().terms, {});
    if (!terms)
        return setSummary({});
    const Instalment& first = terms->schedule.first();
    const Instalment& last = terms->schedule.last();
    setSummary(
        tr("Cost %1 + profit %2 = price %3. After %4 down, the first instalment is %5 on %6, and the last %7 on %8.")
            .arg(formatAmount(terms->cost), formatAmount(terms->profit), formatMoney(terms->price()),
                 formatAmount(terms->downPayment), formatAmount(first.amount()), formatDate(first.due),
                 formatAmount(last.amount()), formatDate(last.due)));
}

ContractRequest ContractForm::request() const
{
    TermsRequest terms = TermsFields::read(*this);
    terms.recognition = value("terms.recognition");
    return {.number = value("id"),
            .customer = DeskWords::personIn(*this, "customer."),
            .supplier = value("supplier"),
            .asset = value("asset"),
            .assetClass = value("asset-class"),
            .regime = value("regime"),
            .terms = terms,
            .date = value("date"),
            .lateChargeRate = value("late-charge-rate")};
}

} // namespace diwan
