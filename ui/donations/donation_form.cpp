#include "ui/donations/donation_form.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/donor_completer.h"
#include "ui/donations/receipt_forms.h"

namespace diwan {

DonationForm::DonationForm(const Desk& desk, const QList<Fund>& funds, const DonationRequest& start,
                           const std::function<void(Receipt)>& onTaken, QWidget* parent)
    : FormDialog("donationForm", start.fund.isEmpty() ? tr("New donation") : tr("Take a payment"),
                 start.fund.isEmpty() ? tr("Take donation") : tr("Take payment"), parent)
{
    DonorCompleter::addTo(*this, desk, tr("A name, or Anonymous"));
    addAmount("amount", tr("Amount"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));
    addChoice("fund", tr("Fund"), DeskWords::funds(funds));
    addText("holder", tr("Holder"), tr("Optional: the id or account whose zakat it pays"));
    DeskWords::addTender(*this, desk, tr("Paid by"));
    addDate("date", tr("Date"), desk.today());
    addText("donor.email", tr("E-mail"), tr("Optional, for the receipt"));
    addText("donor.phone", tr("Phone"), tr("Optional, for the receipt"));
    DeskWords::addLetters(*this, "donor.");

    const QMap<QString, QString> known{{"donor.name", start.donor.name},
                                       {"donor.email", start.donor.email},
                                       {"amount", start.amount},
                                       {"currency", start.currency},
                                       {"fund", start.fund},
                                       {"holder", start.holder}};
    for (const auto& [field, text] : known.asKeyValueRange())
        setValue(field, text);
    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { sayWhatWillHappen(); });
    onSubmit([this, &desk, onTaken] { send(desk.caller, desk.services.donations.give(request()), onTaken); });
}

void DonationForm::openOn(DeskPage& page, const DonationRequest& start, Banner* banner)
{
    Banner& told = banner ? *banner : page.banner();
    const auto onTaken = [&page, &told](const Receipt& receipt) { announce(page, told, receipt); };
    (new DonationForm(page.desk(), {Fund{start.fund}}, start, onTaken, told.parentWidget()))->open();
}

void DonationForm::announce(DeskPage& page, Banner& banner, const Receipt& receipt)
{
    page.markStale();
    if (receipt.isPending())
        return banner.showMessage(Tone::Warning,
                                  tr("%1: %2").arg(formatMoney(receipt.amount), whyNotCompleted({}).summary()));
    banner.showMessage(Tone::Success,
                       tr("%1 was recorded. Its receipt is %2.").arg(formatMoney(receipt.amount), receipt.number),
                       {"showReceipt", tr("Receipt…"), Icon::None,
                        [&page, receipt] { (new ReceiptForm(page, receipt.number))->open(); }});
}

void DonationForm::sayWhatWillHappen()
{
    setFieldVisible("holder", value("fund") == zakatFund);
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
    return {.donor = DeskWords::personIn(*this, "donor."),
            .amount = value("amount"),
            .currency = value("currency"),
            .fund = value("fund"),
            .method = value("by"),
            .card = value("card"),
            .date = value("date"),
            .holder = value("holder")};
}

} // namespace diwan
