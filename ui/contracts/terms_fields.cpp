#include "ui/contracts/terms_fields.h"

#include "ui/desk/desk_words.h"

namespace diwan {

namespace {

using TermsMember = QString TermsRequest::*;

QList<std::pair<QString, TermsMember>> membersByField()
{
    return {{"terms.cost", &TermsRequest::cost},
            {"terms.currency", &TermsRequest::currency},
            {"terms.direct-costs", &TermsRequest::directCosts},
            {"terms.down-payment", &TermsRequest::downPayment},
            {"terms.rate", &TermsRequest::rate},
            {"terms.profit", &TermsRequest::profit},
            {"terms.months", &TermsRequest::months},
            {"terms.method", &TermsRequest::method},
            {"terms.start", &TermsRequest::start},
            {"terms.round-to", &TermsRequest::roundTo}};
}

} // namespace

void TermsFields::add(FormDialog& form, const Desk& desk, const TermsRequest& start)
{
    form.addNumber("terms.cost", tr("Cost"), tr("What the supplier is paid"));
    form.addChoice("terms.currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));
    form.addNumber("terms.direct-costs", tr("Direct costs"), tr("Optional, such as delivery"));
    form.addNumber("terms.down-payment", tr("Down payment"), tr("Optional"));
    form.addNumber("terms.rate", tr("Rate, % a year"));
    form.addNumber("terms.profit", tr("Or a fixed profit"));
    form.addNumber("terms.months", tr("Months"), tr("Such as 12"));
    form.addChoice("terms.method", tr("Schedule"), DeskWords::choicesOf<ProfitMethod>());
    form.addDate("terms.start", tr("Months run from"), desk.today());
    form.addNumber("terms.round-to", tr("Round to"), tr("Optional, such as 1"));
    for (const auto& [field, member] : membersByField()) {
        if (!(start.*member).isEmpty())
            form.setValue(field, start.*member);
    }
}

TermsRequest TermsFields::read(const FormDialog& form)
{
    TermsRequest request;
    for (const auto& [field, member] : membersByField())
        request.*member = form.value(field);
    return request;
}

} // namespace diwan
