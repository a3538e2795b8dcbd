#include "ui/donations/refund_form.h"

#include "models/formats/formats.h"
#include "services/payments/settling.h"
#include "ui/desk/desk_words.h"

namespace diwan {

RefundForm::RefundForm(DeskPage& page, const ListedDonation& gift)
    : FormDialog("refundForm", tr("Refund %1").arg(gift.receipt), tr("Refund"), &page)
    , m_gift(gift)
{
    const Money left = gift.amount - gift.refunded;
    setIntroduction((gift.refunded.isZero() ? tr("%1 gave %2 on %3.") : tr("%1 gave %2 on %3, of which %4 is left."))
                        .replace("%4", formatMoney(left))
                        .arg(gift.donor.isEmpty() ? tr("An anonymous donor") : gift.donor, formatMoney(gift.amount),
                             formatDate(gift.date)));
    addNumber("amount", tr("Amount"));
    setValue("amount", left.toString());
    QList<Choice> methods = DeskWords::methodsWithoutCard();
    if (gift.method == PaymentMethod::Card)
        methods += Choice{codeOf(PaymentMethod::Card), tr("To the same card")};
    addChoice("by", tr("Paid back by"), methods);
    setValue("by", codeOf(gift.method));
    addText("reason", tr("Reason"), tr("Kept in the audit log"));
    checkAs([this] { return request(); });
    onChanged([this] { sayWhatWillHappen(); });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().refunds.refund(request()), [&page](const Refund& refund) {
            if (refund.isPending)
                return page.announce(
                    tr("%1: %2").arg(formatMoney(refund.amount), whyNotCompleted({.isRefund = true}).summary()),
                    Tone::Warning);
            page.announce(tr("%1 of %2 was refunded.").arg(formatMoney(refund.amount), refund.receipt));
        });
    });
}

void RefundForm::sayWhatWillHappen()
{
    const std::optional<Money> amount = value("amount").isEmpty()
                                            ? m_gift.amount - m_gift.refunded
                                            : DeskWords::amountTyped(value("amount"), m_gift.amount.currency().code());
    if (!amount)
        return setSummary({});
    const QString sentence =
        value("by") == codeOf(PaymentMethod::Card)
            ? tr("%1 will go back to the card, from the %2 fund. This cannot be undone.")
            : tr("%1 will be recorded as paid back from the %2 fund. Diwan moves no money: pay it yourself.");
    setSummary(sentence.arg(formatMoney(*amount), m_gift.fundTitle));
}

RefundRequest RefundForm::request() const
{
    return {m_gift.receipt, value("amount"), value("by"), value("reason")};
}

} // namespace diwan
