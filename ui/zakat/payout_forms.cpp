#include "ui/zakat/payout_forms.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>

namespace diwan {

RecipientForm::RecipientForm(DeskPage& page, const Recipient& recipient)
    : FormDialog("recipientForm",
                 recipient.id ? tr("Edit recipient %1").arg(recipient.reference()) : tr("New recipient"), tr("Save"),
                 &page)
{
    addText("name", tr("Name"), tr("A person or a body"))->setText(recipient.person.name);
    addChoice("class", tr("Class"), DeskWords::choicesOf<RecipientClass>());
    setValue("class", codeOf(recipient.recipientClass));
    addText("note", tr("About"), tr("Optional: why they are eligible"))->setText(recipient.note);
    addText("phone", tr("Phone"), tr("Optional"))->setText(recipient.person.phone);
    addText("email", tr("E-mail"), tr("Optional"))->setText(recipient.person.email);
    addCheck("eligible", tr("Eligible to be paid"))->setChecked(recipient.isActive);
    setSeen(seenOf(RecipientRequest::from(recipient)));
    checkAs([this] { return request(); });
    onSubmit([this, &page, recipient] {
        PayoutService& payouts = page.services().payouts;
        send(page.desk().caller,
             recipient.id
                 ? payouts.changeRecipient(
                       recipient.reference(), [typed = request()](RecipientRequest& edit) { edit = typed; }, seen())
                 : payouts.addRecipient(request()),
             [&page](const Recipient& saved) {
                 page.announce(tr("%1 is in the register as %2.").arg(saved.person.name, saved.reference()));
             });
    });
}

RecipientRequest RecipientForm::request() const
{
    return {{value("name"), value("email"), value("phone")}, value("class"), value("note"), isChecked("eligible")};
}

PayoutForm::PayoutForm(DeskPage& page, Currency currency, const Recipient& recipient)
    : FormDialog("payoutForm", tr("Pay out zakat"), tr("Pay out"), &page)
    , m_page(page)
    , m_recipient(recipient)
    , m_names(new QStringListModel(this))
{
    const Desk& desk = page.desk();
    QLineEdit* name = addText("recipient", tr("Recipient"), tr("A new name joins the register"));
    name->setText(recipient.person.name);
    name->setReadOnly(bool(recipient.id));
    auto* completer = new QCompleter(m_names, name);
    completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    nameControl(completer->popup(), "recipientOffers", tr("Recipients"));
    name->setCompleter(completer);
    connect(name, &QLineEdit::textEdited, this, &PayoutForm::offerRecipients);
    connect(name, &QLineEdit::textChanged, this, &PayoutForm::recogniseRecipient);
    addChoice("class", tr("Class"), DeskWords::choicesOf<RecipientClass>());
    setValue("class", codeOf(recipient.recipientClass));
    QLineEdit* amount = addAmount("amount", tr("Amount"));
    addChoice("currency", tr("Currency"), DeskWords::allCurrencies(currency));
    addChoice("by", tr("Paid by"), DeskWords::methodsWithoutCard());
    addText("note", tr("For"), tr("Optional"));
    addDate("date", tr("Date"), desk.today());
    if (recipient.id)
        amount->setFocus();

    checkAs([this] { return request(); }, [&desk] { return desk.today(); });
    onChanged([this] { sayWhatWillBeLeft(); });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().payouts.payOut(request()), [&page](const ListedPayout& paid) {
            page.announce(tr("%1 was paid to %2.").arg(formatMoney(paid.payout.amount), paid.payout.recipient));
        });
    });
    desk.caller.latest(
        m_readingRoom, this, page.services().payouts.room(),
        [this](const PayoutRoom& room) {
            m_room = room;
            sayWhatWillBeLeft();
        },
        [this](const Error& error) { banner().showError(error); });
}

QString PayoutForm::labelOf(const Recipient& recipient) const
{
    const auto namesakes = std::ranges::count_if(m_offered, [&recipient](const Recipient& other) {
        return other.person.name.compare(recipient.person.name, Qt::CaseInsensitive) == 0;
    });
    return namesakes > 1 ? tr("%1 (%2)").arg(recipient.person.name, recipient.reference()) : recipient.person.name;
}

// Whether it was chosen or typed in full, a name in the register brings its class.
void PayoutForm::recogniseRecipient()
{
    const auto found = std::ranges::find_if(m_offered, [this](const Recipient& each) {
        return labelOf(each).compare(value("recipient"), Qt::CaseInsensitive) == 0;
    });
    const Recipient known = found == m_offered.end() ? Recipient() : *found;
    if (std::exchange(m_recipient, known).id != known.id && known.id)
        setValue("class", codeOf(known.recipientClass));
    sayWhatWillBeLeft();
}

void PayoutForm::offerRecipients(const QString& typed)
{
    const auto offer = [this, typed](const Page<Recipient>& found) {
        m_offered = typed.trimmed().isEmpty() ? QList<Recipient>() : found.rows;
        QStringList names;
        for (const Recipient& each : std::as_const(m_offered))
            names += labelOf(each);
        recogniseRecipient();
        m_names->setStringList(names);
        if (auto* name = findChild<QLineEdit*>("recipient"); name->hasFocus() && names != QStringList{typed})
            name->completer()->complete();
    };
    // A name can be typed without the offers.
    m_page.desk().caller.latest(m_searching, this, m_page.services().payouts.recipients(typed, {.limit = 8}), offer,
                                [](const Error&) {});
}

void PayoutForm::sayWhatWillBeLeft()
{
    const bool isUnusual = m_recipient.id && value("class") != codeOf(m_recipient.recipientClass);
    setHint("class",
            isUnusual ? tr("The register has them as %1.").arg(titleOf(m_recipient.recipientClass)) : QString());
    if (!m_room)
        return;
    const Currency currency = Currency::parse(value("currency"));
    const Money held = m_room->fund.in(currency);
    const bool isCapped = value("class") == codeOf(RecipientClass::Amil) && m_room->amil.in(currency) < held;
    const Money most = isCapped ? m_room->amil.in(currency) : held;
    const std::optional<Money> amount = DeskWords::amountTyped(value("amount"), value("currency"));
    if (amount && *amount <= most) {
        return setSummary(tr("%1 will be paid from the zakat fund, which leaves %2.")
                              .arg(formatMoney(*amount), formatMoney(held - *amount)));
    }
    setSummary(isCapped
                   ? tr("The amil cap of %1 % leaves %2.").arg(formatDecimal(m_room->amilCapPercent), formatMoney(most))
                   : tr("The zakat fund has %1.").arg(formatMoney(most)),
               {}, amount ? Tone::Warning : Tone::Info);
}

PayoutRequest PayoutForm::request() const
{
    return {m_recipient.id ? m_recipient.reference() : value("recipient"),
            value("class"),
            value("amount"),
            value("currency"),
            value("by"),
            value("date"),
            value("note")};
}

} // namespace diwan
