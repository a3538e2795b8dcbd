#include "ui/donations/recurring_form.h"

#include "ui/desk/desk_words.h"
#include "ui/donations/donor_completer.h"

namespace diwan {

QString RecurringForm::howOften(Every every)
{
    return std::array{tr("Monthly"), tr("Weekly"), tr("Quarterly"), tr("Yearly")}.at(size_t(every));
}

RecurringForm::RecurringForm(const Desk& desk, const QList<Fund>& funds,
                             const std::function<void(RecurringGift)>& onAdded, QWidget* parent)
    : FormDialog("recurringForm", tr("New recurring gift"), tr("Add"), parent)
{
    setIntroduction(tr("The card is charged on each due date, from the first. A date that is missed is caught up."));
    setFieldsAcross(2);
    DonorCompleter::addTo(*this, desk, {});
    DeskWords::addCard(*this, desk);
    addAmount("amount", tr("Amount"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));
    addChoice("fund", tr("Fund"), DeskWords::funds(funds));
    QList<Choice> periods;
    for (const Every every : {Every::Month, Every::Week, Every::Quarter, Every::Year})
        periods += Choice{codeOf(every), howOften(every)};
    addChoice("every", tr("How often"), periods);
    addDate("first_due", tr("First due"), desk.today());
    addNumber("times", tr("Times"), tr("Until it is ended"));
    addText("donor.email", tr("E-mail"), tr("Optional, for receipts"));
    addText("donor.phone", tr("Phone"), tr("Optional, for receipts"));
    DeskWords::addLetters(*this, "donor.");
    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onSubmit([this, &desk, onAdded] { send(desk.caller, desk.services.recurring.add(request()), onAdded); });
}

RecurringRequest RecurringForm::request() const
{
    return {DeskWords::personIn(*this, "donor."),
            value("amount"),
            value("currency"),
            value("fund"),
            value("card"),
            value("every"),
            value("first_due"),
            value("times")};
}

} // namespace diwan
