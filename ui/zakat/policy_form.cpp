#include "ui/zakat/policy_form.h"

#include "models/zakat/policy_words.h"
#include "ui/desk/desk_words.h"

namespace diwan {

PolicyForm::PolicyForm(DeskPage& page, const NamedPolicy& from, int replaces)
    : FormDialog("policyForm", replaces == 0 ? tr("New policy") : tr("Edit %1").arg(from.name),
                 replaces == 0 ? tr("Save") : tr("Save as version %1").arg(replaces + 1), &page)
    , m_from(from)
    , m_replaces(replaces)
    , m_metal(codeOf(from.rules.nisabMetal))
{
    setIntroduction(
        tr("Your Shariah board decides these. Earlier versions stay, and so do the results that used them."));
    setFieldsAcross(2);
    const TypedFields fields = from.rules.fields();
    QLineEdit* name = addText("name", tr("Name"), tr("Such as Board 1448"));
    name->setText(replaces == 0 ? QString() : from.name);
    name->setEnabled(replaces == 0);
    for (const FieldWords& field : policyKeys()) {
        if (field.key == "nisab_currency") {
            addChoice(field.key, field.title,
                      DeskWords::allCurrencies(from.rules.nisabAmount ? from.rules.nisabAmount->currency()
                                                                      : page.desk().currency()));
        } else if (field.options.isEmpty()) {
            addNumber(field.key, field.title, field.key == "nisab_amount" ? tr("None") : QString());
            setValue(field.key, fields.value(field.key));
        } else {
            QList<Choice> choices;
            for (const auto& [code, words] : field.options)
                choices += Choice{code, words};
            addChoice(field.key, field.title, choices);
            setValue(field.key, fields.value(field.key));
        }
    }
    checkAs([this] { return request(); });
    onChanged([this] { follow(); });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().zakatPolicies.save(request()), [&page](const NamedPolicy& saved) {
            page.announce(tr("%1 is at version %2.").arg(saved.name).arg(saved.version));
            page.focusOn({{"tab", "policies"}, {"policy", saved.reference()}});
        });
    });
}

void PolicyForm::follow()
{
    // The weight of one metal would be far out for the other.
    if (const QString metal = value("nisab_metal"); std::exchange(m_metal, metal) != metal)
        return setValue("nisab_grams", m_from.rules.nisabGramsOf(parseCode<Metal>(metal)).toString());
    findChild<QWidget*>("nisab_currency")->setEnabled(!value("nisab_amount").isEmpty());
    findChild<QWidget*>("jewellery_allowance_grams")
        ->setEnabled(value("worn_jewellery") == codeOf(JewelleryRule::AboveAllowance));
    if (const std::optional<ZakatPolicy> rules = ifValid(request().rules, {}))
        setSummary(tr("It takes %1.").arg(describePolicy(*rules)));
    else
        setSummary({});
}

PolicyEdit PolicyForm::request() const
{
    TypedFields fields;
    for (const FieldWords& field : policyKeys())
        fields.insert(field.key, value(field.key));
    return {value("name"), {fields}, m_replaces};
}

} // namespace diwan
