#include "ui/zakat/zakat_forms.h"

#include "models/calendar/hijri_date.h"
#include "models/formats/formats.h"
#include "services/zakat/account_importer.h"
#include "services/zakat/account_service.h"
#include "services/zakat/assessment_request.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/price_importer.h"
#include "services/zakat/price_service.h"
#include "ui/desk/desk_words.h"

namespace diwan {

QString ZakatForms::priceText(const MetalPrice& price)
{
    return (price.unit == WeightUnit::Gram ? tr("%1 %2 a gram") : tr("%1 %2 a troy ounce"))
        .arg(formatDecimal(price.price, price.currency.decimals()), price.currency.code());
}

void ZakatForms::addUnit(FormDialog& form)
{
    form.addChoice("per", tr("Price is for"),
                   {{codeOf(WeightUnit::Gram), tr("One gram")}, {codeOf(WeightUnit::TroyOunce), tr("One troy ounce")}});
}

void ZakatForms::setPrice(const Desk& desk, Currency currency, const std::function<void(MetalPrice)>& onSet,
                          QWidget* parent)
{
    auto* form = new FormDialog("priceForm", tr("Set the gold price"), tr("Set price"), parent);
    form->setIntroduction(tr("It replaces any price that the book has for that day and currency."));
    form->addText("price", tr("Price"), tr("With all its decimals"));
    form->addChoice("currency", tr("Currency"), DeskWords::allCurrencies(currency));
    addUnit(*form);
    form->addDate("date", tr("Date"), desk.today());

    const ZakatPolicy policy = desk.services.assessments.policy();
    const auto request = [form, policy] {
        return PriceRequest{codeOf(policy.nisabMetal), form->value("price"), form->value("currency"),
                            form->value("per"), form->value("date")};
    };
    form->checkAs(request, [&desk] { return desk.today(); });
    form->onChanged([form, &desk, policy, request] {
        Validator ignored({desk.today()});
        const auto nisabAt = [policy](const MetalPrice& price) { return price.valueOf(policy.nisabGrams); };
        const auto nisab = ignored.across({}, nisabAt, request().check(ignored)).value;
        form->setSummary(nisab ? tr("The nisab will be %1.").arg(formatMoney(*nisab)) : QString());
    });
    form->onSubmit(
        [form, &desk, request, onSet] { form->send(desk.caller, desk.services.prices.set(request()), onSet); });
    form->open();
}

void ZakatForms::importPrices(const Desk& desk, ConsolePage& page)
{
    const Metal metal = desk.services.assessments.policy().nisabMetal;
    const auto import = [&desk, metal](const FormDialog& form, ImportRequest file) {
        return desk.services.prices.import({std::move(file), codeOf(metal), form.value("per")});
    };
    const ImportForm form{tr("Import gold prices"), tr("A CSV file with a date and a price in each row."),
                          PriceImporter::fields(metal), addUnit, import};
    (new ImportDialog(desk, form, page))->open();
}

void ZakatForms::importAccounts(const Desk& desk, ConsolePage& page)
{
    const auto import = [&desk](const FormDialog&, ImportRequest file) {
        return desk.services.accounts.import(std::move(file));
    };
    const ImportForm form{tr("Import accounts"),
                          tr("A CSV file with one account's balance on one day in each row. Accounts with the same "
                             "holder's id and currency are pooled."),
                          AccountImporter::fields(),
                          {},
                          import};
    (new ImportDialog(desk, form, page))->open();
}

void ZakatForms::startRun(const Desk& desk, const std::function<void(const QString&)>& start, QWidget* parent)
{
    auto* form = new FormDialog("runForm", tr("Run zakat"), tr("Start run"), parent);
    const ZakatPolicy policy = desk.services.assessments.policy();
    form->setIntroduction(tr("A holder whose wealth is at or above %1 g of gold owes %2 % of all of it.")
                              .arg(formatDecimal(policy.nisabGrams), formatDecimal(policy.ratePercent)));
    form->addDate("date", tr("Assess as of"), desk.today());
    const auto request = [form] { return RunDateRequest{form->value("date")}; };
    form->checkAs(request, [&desk] { return desk.today(); });
    form->onChanged([form, &desk, request] {
        const auto day = ifValid(request(), {desk.today()});
        form->setSummary(
            day ? tr("Every account will be assessed as of %1, %2. The run is a draft, and moves no money.")
                      .arg(formatDate(*day), HijriDate::from(*day).toLongString())
                : QString());
    });
    form->onSubmit([form, &desk, request, start] {
        validated(request(), {desk.today()});
        start(request().date);
        form->finish();
    });
    form->open();
}

} // namespace diwan
