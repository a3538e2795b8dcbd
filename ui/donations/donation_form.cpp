#include "ui/donations/donation_form.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/donor_completer.h"

namespace diwan {

DonationForm::DonationForm(const Desk& desk, const QList<Fund>& funds, const std::function<void(Receipt)>& onTaken,
                           QWidget* parent)
    : FormDialog("donationForm", tr("New donation"), tr("Take donation"), parent)
{
    DonorCompleter::addTo(*this, desk, tr("A name, or Anonymous"));
    addText("amount", tr("Amount"), tr("Such as 50 or 19.99"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));
    addChoice("fund", tr("Fund"), DeskWords::funds(funds));
    DeskWords::addTender(*this, desk, tr("Paid by"));
    addDate("date", tr("Date"), desk.today());
    addText("donor.email", tr("E-mail"), tr("Optional, for the receipt"));
    addText("donor.phone", tr("Phone"), tr("Optional, for the receipt"));

    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { sayWhatWillHappen(); });
    onSubmit([this, &desk, onTaken] { send(desk.caller, desk.services.donations.give(request()), onTaken); });
}

void DonationForm::sayWhatWillHappen()
{
    const PaymentMethod method = DeskWords::followTender(*this);
    Validator ignored;
    const auto amount = request().checkAmount(ignored).value;
    if (!amount)
        return setSummary({});
    const std::array sentences{
        tr("%1 in cash will be recorded in the %2 fund."), tr("A transfer of %1 will be recorded in the %2 fund."),
        tr("The card will be charged %1 for the %2 fund."), tr("A cheque for %1 will be recorded in the %2 fund.")};
    setSummary(sentences.at(size_t(method)).arg(formatMoney(*amount), shownChoice("fund")));
}

DonationRequest DonationForm::request() const
{
    return {.donor = {value("donor.name"), value("donor.email"), value("donor.phone")},
            .amount = value("amount"),
            .currency = value("currency"),
            .fund = value("fund"),
            .method = value("by"),
            .card = value("card"),
            .date = value("date")};
}

} // namespace diwan
