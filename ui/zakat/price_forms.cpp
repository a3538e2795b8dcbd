#include "ui/zakat/price_forms.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "models/zakat/steps.h"
#include "services/zakat/price_importer.h"
#include "services/zakat/price_service.h"
#include "services/zakat/zakat_policy_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_dialog.h"

namespace diwan {

QString PriceForms::ageOf(const MetalPrice& price, QDate today)
{
    const qint64 days = price.date.daysTo(today);
    return days == 0 ? tr("from today") : tr("%Ln days old", nullptr, forPlural(days));
}

void PriceForms::addMetalAndUnit(FormDialog& form, Metal metal)
{
    form.addChoice("metal", tr("Metal"), DeskWords::choicesOf<Metal>());
    form.setValue("metal", codeOf(metal));
    form.addChoice("per", tr("Price is for"),
                   {{codeOf(WeightUnit::Gram), tr("One gram")}, {codeOf(WeightUnit::TroyOunce), tr("One troy ounce")}});
}

void PriceForms::setPrice(DeskPage& page, Currency currency, std::optional<Metal> metal, QDate day, const Action& next)
{
    const auto open = [=, &page](const PolicyShelf& shelf) {
        const ZakatPolicy policy = shelf.choose({}, {}).rules;
        openPriceForm(page, {day.isValid() ? day : page.desk().today(), currency, metal.value_or(policy.nisabMetal)},
                      policy, next);
    };
    page.readThenOpen(page.services().zakatPolicies.shelf(), open);
}

void PriceForms::openPriceForm(DeskPage& page, const MissingPrice& wanted, const ZakatPolicy& policy,
                               const Action& next)
{
    const Desk& desk = page.desk();
    auto* form = new FormDialog("priceForm", tr("Set a price"), tr("Set price"), &page);
    form->setIntroduction(tr("It replaces any price that the book has for that metal, day and currency."));
    form->addNumber("price", tr("Price"), tr("With all its decimals"));
    form->addChoice("currency", tr("Currency"), DeskWords::allCurrencies(wanted.currency));
    addMetalAndUnit(*form, wanted.metal);
    form->addDate("date", tr("Date"), wanted.day);

    const auto request = [form] {
        return PriceRequest{form->value("metal"), form->value("price"), form->value("currency"), form->value("per"),
                            form->value("date")};
    };
    form->checkAs(request, [&desk] { return desk.today(); });
    form->onChanged([form, &desk, policy, request] {
        Validator ignored({desk.today()});
        const auto describe = [policy](const MetalPrice& price) {
            const Decimal grams = policy.nisabGramsOf(price.metal);
            const bool setsNisab = price.metal == policy.nisabMetal && !policy.announcesNisabIn(price.currency);
            return setsNisab
                       ? tr("The nisab will be %1.").arg(formatMoney(price.valueOf(grams)))
                       : tr("%1 g will be worth %2.").arg(formatDecimal(grams), formatMoney(price.valueOf(grams)));
        };
        form->setSummary(ignored.across({}, describe, request().check(ignored)).value.value_or(QString()));
    });
    const auto onSet = [&page, next](const FlaggedPrice& set) {
        const QString done =
            tr("%1 on %2 is %3.").arg(titleOf(set.price.metal), formatDate(set.price.date), describePrice(set.price));
        if (set.doubt.isEmpty())
            page.announce(done, Tone::Success, next);
        else
            page.announce(tr("%1 Check it. %2").arg(done, set.doubt), Tone::Warning);
    };
    form->onSubmit(
        [form, &desk, request, onSet] { form->send(desk.caller, desk.services.prices.set(request()), onSet); });
    form->open();
}

void PriceForms::importPrices(DeskPage& page, Metal metal, const QString& path)
{
    const auto import = [&page](const FormDialog& form, ImportRequest file) {
        return page.services().prices.import({std::move(file), form.value("metal"), form.value("per")});
    };
    const ImportForm form{ImportType::Prices,
                          tr("Import prices"),
                          tr("A CSV file or a workbook, with a date and a price in each row."),
                          PriceImporter::fields(metal),
                          [metal](FormDialog& dialog) { addMetalAndUnit(dialog, metal); },
                          import};
    (new ImportDialog(page.desk(), form, page, path))->open();
}

void PriceForms::showRefusal(DeskPage& page, const Error& error, const Action& retry)
{
    const std::optional<MissingPrice> missing = firstMissingPrice(error);
    if (!missing)
        return page.banner().showError(error);
    // Each violation's field and value only say again, for a program, what its message says.
    QList<Violation> causes;
    for (const Violation& violation : error.violations())
        causes += Violation{.message = violation.message};
    page.banner().showError(Error::refused(error.code(), error.summary(), causes),
                            {"setMissingPrice", tr("Set price"), Icon::None, [&page, missing, retry] {
                                 setPrice(page, missing->currency, missing->metal, missing->day, retry);
                             }});
}

} // namespace diwan
