#include "ui/desk/desk_words.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/payments/payment_service.h"

namespace diwan {

QList<Choice> DeskWords::methodsWithoutCard()
{
    QList<Choice> methods;
    for (const PaymentMethod method : {PaymentMethod::Cash, PaymentMethod::Transfer, PaymentMethod::Cheque})
        methods += Choice{codeOf(method), titleOf(method)};
    return methods;
}

QString DeskWords::donor(const QString& name)
{
    return name.isEmpty() ? tr("Anonymous") : name;
}

QString DeskWords::gifts(qint64 count)
{
    return tr("%Ln gifts", nullptr, forPlural(count));
}

QList<Choice> DeskWords::funds(const QList<Fund>& funds)
{
    QList<Choice> choices;
    for (const Fund& fund : funds)
        choices += Choice{fund.code, fund.title()};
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
    return tr("%1 · +%n currencies", nullptr, forPlural(others)).arg(detail);
}

QString DeskWords::wrappingTotals(const Totals& totals)
{
    QString text = formatTotals(totals);
    const QList<Money> amounts = totals.amounts();
    for (const Money& amount : amounts.mid(1))
        text.replace(u' ' + amount.currency().code(), QChar(QChar::Nbsp) + amount.currency().code());
    return text;
}

QString DeskWords::changeInTotals(const Totals& change)
{
    QStringList parts;
    for (const Money& amount : change.amounts()) {
        const QString sign = amount.isPositive() ? QLocale().positiveSign() : QString();
        if (!amount.isZero())
            parts += sign + formatMoney(amount).replace(u' ', QChar::Nbsp);
    }
    return parts.isEmpty() ? tr("No change") : parts.join(" · ");
}

EmptyMessage DeskWords::noMatch()
{
    return {Icon::Search, tr("Nothing matches"), tr("Clear the search, or widen the filters.")};
}

std::optional<Money> DeskWords::amountTyped(const QString& amount, const QString& currency)
{
    Validator ignored;
    return inCurrency(ignored, ignored.required("amount", amount, rule::number | rule::positive),
                      checkCurrency(ignored, currency))
        .value;
}

void DeskWords::askGateway(DeskPage& page, QPushButton* button)
{
    page.act(button, page.services().payments.recover(), [&page](const UnsettledPayments& left) {
        if (left.pending.count == 0)
            page.announce(tr("The gateway has answered for every payment."));
        else
            page.announce(tr("The gateway has not answered yet. Diwan will ask again by itself."), Tone::Warning);
    });
}

void DeskWords::addLetters(FormDialog& form, const QString& prefix)
{
    form.addChoice(prefix + "letters", tr("Write in"),
                   QList<Choice>{{{}, tr("The usual language")}} + choicesOf<Language>());
}

Person DeskWords::personIn(const FormDialog& form, const QString& prefix)
{
    return {form.value(prefix + "name"),
            form.value(prefix + "email"),
            form.value(prefix + "phone"),
            {},
            form.value(prefix + "letters")};
}

void DeskWords::addTender(FormDialog& form, const Desk& desk, const QString& label)
{
    QList<Choice> methods = methodsWithoutCard();
    if (desk.services.payments.takesCards())
        methods += Choice{codeOf(PaymentMethod::Card), titleOf(PaymentMethod::Card)};
    form.addChoice("by", label, methods);
    addCard(form, desk);
}

void DeskWords::addCard(FormDialog& form, const Desk& desk)
{
    if (!desk.services.book.isSandbox) {
        form.addText("card", tr("Saved card"), tr("cus_…/pm_…"));
        form.setHint("card", tr("Stripe's ids of the customer and the payment method. Never a card's number."));
        return;
    }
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
