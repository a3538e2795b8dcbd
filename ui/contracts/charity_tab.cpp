#include "ui/contracts/charity_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/confirmation.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

CharityTab::CharityTab(DeskPage& page)
    : DeskTab(page, "charityTab")
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_pay(makeButton({"payCharity", tr("Pay to a charity…"), Icon::Plus, [this] { pay(); }}))
{
    m_heldLabel->setObjectName("heldForCharity");
    m_pay->setEnabled(false);
    m_table->sortBy("recorded", Qt::DescendingOrder);
    layOut(
        {m_heldLabel, nullptr,
         RowButtons(m_table).add("reverseCharity", tr("Reverse…"), std::bind_front(&CharityTab::reverse, this),
                                 [](const CharityPayment& row) { return !row.isReversed && row.amount.isPositive(); }),
         m_pay},
        {{m_table, 1}});
}

TableSpec<CharityPayment> CharityTab::tableSpec() const
{
    using Row = const CharityPayment&;
    const auto payee = [](Row row) {
        return row.amount.isNegative() ? tr("Reversal: %1").arg(row.payee)
               : row.isReversed        ? tr("(Reversed) %1").arg(row.payee)
                                       : row.payee;
    };
    return {.name = "charityTable",
            .accessibleName = tr("Payments to charity"),
            .columns = {{tr("Date"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date},
                        {tr("Paid to"), payee, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Paid by"), [](Row row) { return titleOf(row.method); }},
                        {tr("Amount"), [](Row row) { return formatMoney(row.amount); }, {}, CellKind::Amount}},
            .key = [](Row row) { return QString::number(row.id); },
            .load = [this](const PageRequest& rows) { return services().charity.list(rows); },
            .empty = {Icon::Donations, tr("Nothing has been paid to charity"),
                      tr("Late charges are held here until they are given away. They are never income.")}};
}

void CharityTab::refresh()
{
    page().reread(m_reading, services().charity.held(), [this](const Totals& held) {
        m_held = held;
        m_heldLabel->setText(tr("Held for charity: %1").arg(formatTotals(held)));
        m_pay->setEnabled(!held.isEmpty());
    });
    m_table->refresh();
}

void CharityTab::pay()
{
    auto* form = new FormDialog("charityForm", tr("Pay to a charity"), tr("Record payment"), &page());
    QList<Currency> currencies;
    for (const Money& amount : m_held.amounts())
        currencies += amount.currency();
    form->setIntroduction(tr("Held for charity: %1").arg(DeskWords::wrappingTotals(m_held)));
    form->addText("payee", tr("Charity"));
    form->addNumber("amount", tr("Amount"));
    form->addChoice("currency", tr("Currency"), DeskWords::currencies(currencies));
    form->addChoice("by", tr("Paid by"), DeskWords::methodsWithoutCard());
    form->setValue("by", codeOf(PaymentMethod::Transfer));
    form->addDate("date", tr("Date"), desk().today());
    const auto request = [form] {
        return CharityRequest{form->value("payee"), form->value("amount"), form->value("currency"), form->value("by"),
                              form->value("date")};
    };
    form->checkAs(request, [this] { return desk().today(); });
    form->onChanged([this, form, request] {
        const auto payment = ifValid(request(), {desk().today()});
        form->setSummary(
            payment ? tr("A payment of %1 to %2 will be recorded.").arg(formatMoney(payment->amount), payment->payee)
                    : QString());
    });
    form->onSubmit([this, form, request] {
        form->send(desk().caller, services().charity.pay(request()), [this](const CharityPayment& paid) {
            page().announce(tr("%1 was paid to %2.").arg(formatMoney(paid.amount), paid.payee));
        });
    });
    form->open();
}

void CharityTab::reverse(const CharityPayment& payment)
{
    askToReverse(page(), formatMoney(payment.amount), tr("Paid to %1").arg(payment.payee),
                 [this, id = payment.id](const QString& reason) { return services().charity.reverse(id, reason); });
}

} // namespace diwan
