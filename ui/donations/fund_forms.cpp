#include "ui/donations/fund_forms.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"

namespace diwan {

QString FundForm::kindInWords(FundKind kind)
{
    return std::array{tr("Unrestricted: its money may go to another fund"), tr("Restricted to its purpose"),
                      tr("Waqf: only its returns are spent")}
        .at(size_t(kind));
}

FundForm::FundForm(const Desk& desk, const Fund& fund, const std::function<void(Fund)>& onSaved, QWidget* parent)
    : FormDialog("fundForm", fund.code.isEmpty() ? tr("New fund") : tr("Edit fund"), tr("Save"), parent)
{
    const bool isNew = fund.code.isEmpty();
    const FundRequest stored = FundRequest::from(fund);
    addText("name", tr("Name"), tr("Such as Winter Appeal"))->setText(stored.name);
    QList<Choice> kinds;
    for (const FundKind kind : {FundKind::Restricted, FundKind::Unrestricted, FundKind::Endowment})
        kinds += Choice{codeOf(kind), kindInWords(kind)};
    addChoice("kind", tr("Kind"), kinds)->setEnabled(isNew);
    setValue("kind", stored.kind);
    setHint("kind", tr("Donors give on these terms, so they never change."));
    addText("purpose", tr("Purpose"), tr("Optional"))->setText(stored.purpose);
    addNumber("target", tr("Target"), tr("Optional"));
    setValue("target", stored.target);
    addChoice("currency", tr("Currency"),
              DeskWords::allCurrencies(fund.target ? fund.target->currency() : desk.currency()));
    addCheck("closed", tr("Closed to new gifts"))->setChecked(fund.isClosed);
    setFieldVisible("closed", !isNew);
    setSeen(seenOf(stored));
    checkAs([this] { return request(); });
    onSubmit([this, &desk, code = fund.code, onSaved] {
        FundService& funds = desk.services.funds;
        send(desk.caller,
             code.isEmpty() ? funds.add(request())
                            : funds.change(
                                  code, [typed = request()](FundRequest& plan) { plan = typed; }, seen()),
             onSaved);
    });
}

FundRequest FundForm::request() const
{
    return {value("name"), value("kind"), value("purpose"), value("target"), value("currency"), isChecked("closed")};
}

MovementForm::MovementForm(DeskPage& page, MovementKind kind, const FundStanding& from,
                           const QList<FundStanding>& funds)
    : FormDialog("movementForm",
                 std::array{tr("Spend from %1"), tr("A return to %1"), tr("Transfer from %1")}
                     .at(size_t(kind))
                     .arg(from.fund.title()),
                 tr("Record"), &page)
    , m_kind(kind)
    , m_from(from)
{
    const Desk& desk = page.desk();
    QList<Choice> others;
    for (const FundStanding& other : funds) {
        if (other.fund.code != from.fund.code && other.fund.code != zakatFund)
            others += Choice{other.fund.code, other.fund.title()};
    }
    if (kind == MovementKind::Return)
        setIntroduction(tr("What the fund's money has earned, such as a waqf's rent."));
    addAmount("amount", tr("Amount"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(desk.currency()));
    addChoice("to", tr("To"), others);
    setFieldVisible("to", kind == MovementKind::Transfer);
    addText("payee", tr("Paid to"));
    setFieldVisible("payee", kind == MovementKind::Spending);
    addText("note", tr("For"));
    addChoice("by", tr("Paid by"), DeskWords::methodsWithoutCard());
    setValue("by", codeOf(PaymentMethod::Transfer));
    setFieldVisible("by", kind != MovementKind::Transfer);
    addDate("date", tr("Date"), desk.today());
    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { sayWhatWillBeLeft(); });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().funds.move(request()),
             [&page, title = m_from.fund.title()](MovementId) {
                 page.announce(tr("It was recorded in the %1 fund.").arg(title));
             });
    });
}

void MovementForm::sayWhatWillBeLeft()
{
    if (m_kind == MovementKind::Return)
        return;
    const Money available = m_from.spendable.in(Currency::parse(value("currency")));
    const std::optional<Money> amount = DeskWords::amountTyped(value("amount"), value("currency"));
    if (amount && *amount <= available)
        setSummary(tr("Of the %1 that may be spent, %2 will be left.")
                       .arg(formatMoney(available), formatMoney(available - *amount)));
    else
        setSummary(tr("Up to %1 may be spent.").arg(formatMoney(available)), {}, amount ? Tone::Warning : Tone::Info);
}

MovementRequest MovementForm::request() const
{
    return {m_kind,      m_from.fund.code, value("to"),    value("amount"), value("currency"),
            value("by"), value("date"),    value("payee"), value("note")};
}

} // namespace diwan
