#include "ui/contracts/contract_forms.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "ui/contracts/terms_fields.h"
#include "ui/desk/desk_words.h"

namespace diwan {

ContractForm::ContractForm(const Desk& desk, const TermsRequest& terms, const OnContract& onCreated, QWidget* parent)
    : FormDialog("contractForm", tr("New murabaha contract"), tr("Record promise"), parent)
{
    setFieldsAcross(2);
    addText("id", tr("Number"), tr("Such as MUR-1042"));
    addDate("date", tr("Promised on"), desk.today());
    addText("customer.name", tr("Customer"));
    addText("supplier", tr("Supplier"));
    addText("customer.email", tr("E-mail"), tr("Optional, for notices"));
    addText("customer.phone", tr("Phone"), tr("Optional, for notices"));
    addText("asset", tr("Asset"), tr("Such as Delivery van"));
    addChoice("asset-class", tr("Class"),
              {{codeOf(AssetClass::Goods), tr("Goods")},
               {codeOf(AssetClass::Vehicle), tr("Vehicle")},
               {codeOf(AssetClass::Property), tr("Property")}});
    TermsFields::add(*this, desk, terms);
    addChoice("regime", tr("Regime"),
              {{codeOf(Regime::Aaoifi), tr("AAOIFI")},
               {codeOf(Regime::Malaysia), tr("Malaysia")},
               {codeOf(Regime::Saudi), tr("Saudi Arabia")}});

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
    return {.number = value("id"),
            .customer = {value("customer.name"), value("customer.email"), value("customer.phone")},
            .supplier = value("supplier"),
            .asset = value("asset"),
            .assetClass = value("asset-class"),
            .regime = value("regime"),
            .terms = TermsFields::read(*this),
            .date = value("date")};
}

QString StepForm::actionFor(ContractStatus next)
{
    return std::array{tr("Record promise"), tr("Record purchase"), tr("Record possession"), tr("Conclude sale")}.at(
        size_t(next));
}

StepForm::StepForm(const Desk& desk, const Contract& contract, ContractStatus next, const OnContract& onTaken,
                   QWidget* parent)
    : FormDialog("stepForm", actionFor(next), actionFor(next), parent)
{
    setIntroduction(tr("%1: %2, for %3").arg(contract.number, contract.asset, contract.customer));
    addDate("date", tr("Date"), desk.today());
    DeskWords::addTender(*this, desk, tr("Down payment by"));
    setFieldVisible("by", next == ContractStatus::Active && contract.terms.downPayment.isPositive());

    const auto request = [this, number = contract.number] {
        return StepRequest{number, value("date"), value("by"), value("card")};
    };
    checkAs(request, [&desk] { return desk.today(); });
    onChanged([this, &desk, contract, next] { setSummary(whatWillHappen(contract, next, desk.today())); });
    onSubmit([this, &desk, request, next, onTaken] {
        const auto step = next == ContractStatus::Purchased   ? &ContractService::purchase
                          : next == ContractStatus::Possessed ? &ContractService::possess
                                                              : &ContractService::activate;
        send(desk.caller, (desk.services.contracts.*step)(request()), onTaken);
    });
}

QString StepForm::whatWillHappen(const Contract& contract, ContractStatus next, QDate today)
{
    const PaymentMethod method = DeskWords::followTender(*this);
    const Terms& terms = contract.terms;
    if (next == ContractStatus::Purchased)
        return (terms.directCosts.isZero()
                    ? tr("A payment of %1 from the bank to %2 will be recorded.")
                    : tr("Payments of %1 from the bank, to %2 and for the direct costs, will be recorded."))
            .arg(formatMoney(terms.cost), contract.supplier);
    if (next == ContractStatus::Possessed)
        return tr("The institution now holds the asset, and bears its risk until the sale. No money moves.");

    QStringList sentences{tr("The asset will be sold for %1, which can never rise.").arg(formatMoney(terms.price()))};
    if (terms.downPayment.isPositive()) {
        sentences += (method == PaymentMethod::Card ? tr("The card will be charged %1.")
                                                    : tr("A down payment of %1 will be recorded."))
                         .arg(formatMoney(terms.downPayment));
    }
    sentences += tr("The customer will owe %1.").arg(formatMoney(terms.price() - terms.downPayment));
    if (terms.schedule.first().due < today)
        sentences += tr("The first instalment was due on %1, so it will be in arrears at once.")
                         .arg(formatDate(terms.schedule.first().due));
    return sentences.join(u' ');
}

} // namespace diwan
