#include "ui/contracts/event_form.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "services/calendar/calendar_service.h"
#include "services/contracts/contract_papers.h"
#include "ui/contracts/event_words.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/pdf_saving.h"

namespace diwan {

EventForm::EventForm(const Desk& desk, const ContractView& view, EventKind kind, int reversed,
                     const OnContract& onRecorded, QWidget* parent)
    : FormDialog("eventForm", EventWords::action(kind), EventWords::action(kind), parent)
    , m_desk(desk)
    , m_contract(view.contract)
    , m_kind(kind)
    , m_reversed(reversed)
{
    setIntroduction(tr("%1: %2, for %3").arg(m_contract.number, m_contract.asset, m_contract.customer));
    addAmount(view.standing);
    addDate("date", tr("Date"), desk.today());
    addFieldsOfItsKind(view.standing);
    addTender(view.standing);
    if (EventFields::of(kind).needsReason)
        addText("reason", tr("Reason"), tr("Kept in the book for good"));

    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { preview(); });
    onSubmit([this, onRecorded] { send(m_desk.caller, m_desk.services.contracts.record(request()), onRecorded); });
}

void EventForm::addAmount(const Standing& standing)
{
    using Amount = EventFields::Amount;
    const Amount need = EventFields::of(m_kind).amount;
    const QString unit = m_contract.currency().code();
    if (need == Amount::ResoldFor && standing.status != ContractStatus::Promised) {
        addNumber("resold-for", tr("The asset fetched, %1").arg(unit), tr("Resold, or returned to the supplier"));
    } else if (need == Amount::Required || need == Amount::AllByDefault) {
        addNumber("amount", tr("Amount, %1").arg(unit), need == Amount::AllByDefault ? tr("All of it") : QString());
    }
    if (m_kind == EventKind::Payment && standing.oldestDue.isValid())
        setValue("amount", standing.dueBy(std::max(standing.oldestDue, m_desk.today())).toString());
}

void EventForm::addTender(const Standing& standing)
{
    using Tender = EventFields::Tender;
    const Tender tender = EventFields::of(m_kind).tender;
    const bool isCancellation = isAmong(m_kind, {EventKind::Cancellation, EventKind::BrokenPromise});
    if (tender == Tender::FromCustomer) {
        if (m_kind != EventKind::Sale || m_contract.terms.downPayment > standing.deposit)
            DeskWords::addTender(*this, m_desk, m_kind == EventKind::Sale ? tr("Down payment by") : tr("Paid by"));
    } else if (tender == Tender::ToCustomer) {
        QList<Choice> methods = DeskWords::methodsWithoutCard();
        if (std::ranges::any_of(m_contract.events, [](const ContractEvent& event) { return bool(event.intent); }))
            methods += Choice{codeOf(PaymentMethod::Card), tr("Back to the card")};
        addChoice("by", tr("Paid by"), methods);
    } else if (tender == Tender::Supplier && (!isCancellation || standing.status != ContractStatus::Promised)) {
        QList<Choice> methods =
            DeskWords::choicesOf<SupplierTender>({titleOf(PaymentMethod::Transfer), titleOf(PaymentMethod::Cash),
                                                  titleOf(PaymentMethod::Cheque), tr("On account with the supplier")});
        if (m_kind != EventKind::Purchase && (m_kind == EventKind::SupplierPayment || standing.owedToSupplier.isZero()))
            methods.removeLast();
        addChoice("by", tr("Paid by"), methods);
    }
}

void EventForm::addFieldsOfItsKind(const Standing& standing)
{
    if (m_kind == EventKind::Settlement) {
        addNumber("rebate", tr("Rebate, %1").arg(m_contract.currency().code()), tr("What the regime gives"));
        setHint(
            "rebate",
            tr("%1. Unearned today: %2").arg(rebateInWords(m_contract.regime), formatAmount(standing.unearnedProfit)));
    }
    if (m_kind == EventKind::Rescheduling) {
        addNumber("months", tr("Months"), tr("Such as 12"));
        addDate("first-due", tr("First due"), m_desk.today().addMonths(1));
    }
    if (m_kind == EventKind::Reversal && m_contract.events.at(m_reversed - 1).intent)
        addCheck("charged-back", tr("The card's bank has taken the money back already"));
}

QString EventForm::typed(const QString& field) const
{
    return hasField(field) ? value(field) : QString();
}

EventRequest EventForm::request() const
{
    return {.kind = m_kind,
            .number = m_contract.number,
            .date = value("date"),
            .method = typed("by"),
            .card = typed("card"),
            .amount = typed(EventFields::of(m_kind).amountName()),
            .reason = typed("reason"),
            .rebate = typed("rebate"),
            .months = typed("months"),
            .firstDue = typed("first-due"),
            .payment = m_reversed == 0 ? QString() : u'#' + QString::number(m_reversed),
            .isChargedBack = !typed("charged-back").isEmpty(),
            .entriesSeen = m_contract.events.size()};
}

void EventForm::preview()
{
    if (hasField("card"))
        DeskWords::followTender(*this);
    EventRequest draft = request();
    draft.reason = titleOf(m_kind); // So that the effect shows before the reason is typed.
    const ValidationContext context{m_desk.today(), {}, m_desk.services.calendar.current()};
    try {
        if (m_kind == EventKind::Settlement && QDate::fromString(draft.date, Qt::ISODate) > context.today)
            return previewSettlement(parseIsoDate(draft.date), draft.rebate);
        if (!ifValid(draft, context))
            return setSummary({});
        ContractEvent event = draft.eventFor(m_contract, context);
        event.refersTo = m_reversed;
        event = admit(m_contract, event);
        chooseCardToRefund(m_contract, event, draft.isChargedBack);
        const QString advice = adviceOnLastEvent(m_contract.with(event));
        setSummary(QString(EventWords::whatWillHappen(m_contract, event) + u' ' + advice).trimmed(),
                   letterAction(event), advice.isEmpty() ? Tone::Info : Tone::Warning);
    } catch (const Error& error) {
        setSummary(error.violations().isEmpty() ? error.summary() : error.violations().first().message, {},
                   Tone::Warning);
    }
}

// A day to come can be quoted, though not booked.
void EventForm::previewSettlement(QDate day, const QString& rebate)
{
    const Standing standing = m_contract.standingOn(day);
    const SettlementQuote quote =
        quoteSettlement(m_contract, standing,
                        rebate.isEmpty() ? std::nullopt : std::optional(Money::parse(rebate, m_contract.currency())));
    setSummary(tr("On %1 it would take %2, after a rebate of %3. A day to come can be quoted, but not yet booked.")
                   .arg(formatDate(day), formatMoney(quote.payable), formatMoney(quote.rebate)),
               letterAction({.kind = m_kind, .date = day, .amount = quote.payable, .rebate = quote.rebate}));
}

Action EventForm::letterAction(const ContractEvent& event)
{
    if (event.kind != EventKind::Settlement)
        return {};
    return {"saveLetter", tr("Letter…"), Icon::Save, [this, event] {
                PdfSaving::ask(m_desk, banner(), settlementLetter(m_contract, event.date, {event.rebate, event.amount}),
                               QString("settlement-%1.pdf").arg(m_contract.id.value));
            }};
}

} // namespace diwan
