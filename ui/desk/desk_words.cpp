#include "ui/desk/desk_words.h"

#include "services/payments/payment_service.h"
#include "ui/widgets/formats.h"

namespace diwan {

QString DeskWords::method(PaymentMethod method)
{
    return std::array{tr("Cash"), tr("Transfer"), tr("Card")}.at(size_t(method));
}

QString DeskWords::gifts(qint64 count)
{
    return count == 1 ? tr("1 gift") : tr("%1 gifts").arg(formatCount(count));
}

QString DeskWords::fund(const QString& code)
{
    const QMap<QString, QString> names{
        {"sadaqah", tr("Sadaqah")}, {"zakat", tr("Zakat")}, {"fitr", tr("Zakat al-fitr")}, {"waqf", tr("Waqf")}};
    return names.value(code, code);
}

QList<Choice> DeskWords::funds(const QStringList& codes)
{
    QList<Choice> choices;
    for (const QString& code : codes)
        choices += Choice{code, fund(code)};
    return choices;
}

QList<Choice> DeskWords::currencies(const QList<Currency>& currencies)
{
    QList<Choice> choices;
    for (const Currency currency : currencies)
        choices += Choice{currency.code(), currency.code()};
    return choices;
}

QList<Choice> DeskWords::allCurrencies(Currency first)
{
    QList<Currency> all{first};
    for (const QString& code : Currency::allCodes()) {
        if (code != first.code())
            all += Currency::parse(code);
    }
    return currencies(all);
}

QString DeskWords::withOtherCurrencies(const QString& detail, const Totals& totals, Currency shown)
{
    const auto others =
        std::ranges::count_if(totals.amounts(), [shown](const Money& sum) { return sum.currency() != shown; });
    if (others == 0)
        return detail;
    return others == 1 ? tr("%1 · +1 currency").arg(detail) : tr("%1 · +%2 currencies").arg(detail).arg(others);
}

EmptyMessage DeskWords::noMatch()
{
    return {Icon::Search, tr("Nothing matches"), tr("Clear the search, or widen the filters.")};
}

void DeskWords::addTender(FormDialog& form, const Desk& desk, const QString& label)
{
    QList<Choice> methods;
    for (const PaymentMethod each : {PaymentMethod::Cash, PaymentMethod::Transfer, PaymentMethod::Card}) {
        if (each != PaymentMethod::Card || desk.services.payments.takesCards())
            methods += Choice{codeOf(each), method(each)};
    }
    form.addChoice("by", label, methods);
    form.addChoice("card", tr("Test card"),
                   {{codeOf(SandboxCard::Ok), tr("One that is accepted")},
                    {codeOf(SandboxCard::Declined), tr("One that is declined")},
                    {codeOf(SandboxCard::LostReply), tr("One whose first answer is lost")}});
}

PaymentMethod DeskWords::followTender(FormDialog& form)
{
    const auto chosen = parseCodeOrDefault<PaymentMethod>(form.value("by"));
    form.setFieldVisible("card", chosen == PaymentMethod::Card);
    return chosen;
}

} // namespace diwan
